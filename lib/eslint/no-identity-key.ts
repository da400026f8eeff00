import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, isFunction, sequenceMethod, type FunctionNode, type Rule } from './syntax';
import { Types } from './types';

type Message = 'identity' | 'byValue';

/** Where a method takes its keys and its options. */
type Places = readonly [keys: number[], options: number];

const placed = (names: string[], places: Places): [string, Places][] => names.map((name) => [name, places]);

const METHODS = new Map([
  ...placed(['groupBy', 'chunkBy', 'toGroups', 'countBy', 'unique', 'dedup'], [[0], 1]),
  ...placed(['foldBy'], [[0], 3]),
  ...placed(['innerJoin', 'leftJoin', 'groupJoin'], [[1, 2], 3]),
]);

const METHOD_NAMES = [...METHODS.keys()];

/** Methods that give a new array each time. */
const COPYING = [
  'concat',
  'filter',
  'flat',
  'flatMap',
  'map',
  'slice',
  'split',
  'toReversed',
  'toSorted',
  'entries',
  'keys',
  'values',
];

export const noIdentityKey: Rule<Message> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a key that is built anew for each element and compared by identity' },
    hasSuggestions: true,
    schema: [],
    messages: {
      identity: 'This key is a new object each time, so no two are equal. Pass { byValue: true }.',
      byValue: 'Compare the keys by value.',
    },
  },
  create(context) {
    const types = new Types(context);
    const returned = new Map<TSESTree.Node, TSESTree.Node[]>();
    const calls: [TSESTree.CallExpression, Places][] = [];

    /** What a name was declared as, if that is a function or a constant of this file. */
    const declarationOf = (name: TSESTree.Identifier): TSESTree.Node | undefined => {
      const reference = context.sourceCode
        .getScope(name)
        .references.find(({ identifier }) => identifier === name);
      const node = reference?.resolved?.defs[0]?.node;
      if (is(node, 'VariableDeclarator') && node.parent.kind === 'const' && is(node.id, 'Identifier'))
        return node.init ?? undefined;
      return is(node, 'FunctionDeclaration') && node.id?.name === name.name ? node : undefined;
    };

    const isBuiltIn = (key: FunctionNode, node: TSESTree.Node | undefined): boolean => {
      if (is(node, 'ArrayExpression', 'ObjectExpression')) return true;
      if (is(node, 'NewExpression')) return types.isDate(node) || types.isArray(node);
      if (is(node, 'TSAsExpression', 'TSSatisfiesExpression')) return isBuiltIn(key, node.expression);
      if (is(node, 'ConditionalExpression'))
        return isBuiltIn(key, node.consequent) || isBuiltIn(key, node.alternate);
      if (
        is(node, 'CallExpression') &&
        is(node.callee, 'MemberExpression') &&
        is(node.callee.property, 'Identifier')
      )
        return COPYING.includes(node.callee.property.name) && types.isArray(node);
      if (!is(node, 'Identifier')) return false;
      const value = declarationOf(node);
      // A constant from outside the key is the same object each time.
      return (
        value !== undefined &&
        value.range[0] > key.range[0] &&
        value.range[1] <= node.range[0] &&
        isBuiltIn(key, value)
      );
    };

    const buildsKey = (argument: TSESTree.Node | undefined): boolean => {
      const key = is(argument, 'Identifier') ? declarationOf(argument) : argument;
      return (
        isFunction(key) && [key.body, ...(returned.get(key) ?? [])].some((result) => isBuiltIn(key, result))
      );
    };

    const check = (call: TSESTree.CallExpression, [keyPlaces, optionsPlace]: Places): void => {
      const argument = keyPlaces.map((place) => call.arguments[place]).find(buildsKey);
      const options = call.arguments[optionsPlace];
      if (!argument || (options && types.mayHaveProperty(options, 'byValue'))) return;
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.insertTextAfter(call.arguments.at(-1)!, ', { byValue: true }');
      context.report({
        node: argument,
        messageId: 'identity',
        suggest: options ? [] : [{ messageId: 'byValue', fix }],
      });
    };

    return {
      ReturnStatement(node) {
        const owner = context.sourceCode.getAncestors(node).findLast(isFunction);
        if (owner && node.argument) returned.set(owner, [...(returned.get(owner) ?? []), node.argument]);
      },
      CallExpression(node) {
        const method = sequenceMethod(node, types, METHOD_NAMES);
        if (method) calls.push([node, METHODS.get(method.name)!]);
      },
      // A key may be declared after its use.
      'Program:exit': () => calls.forEach(([call, places]) => check(call, places)),
    };
  },
};
