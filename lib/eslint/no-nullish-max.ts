import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import {
  bare,
  functionOf,
  methodCall,
  resultsOf,
  variableOf,
  insertStage,
  is,
  nodesWithin,
  problem,
  tightText,
  type MethodCall,
  type Rule,
} from './syntax';
import { Types } from './types';

type Message = 'nullish' | 'leaveOut';

const FILTERING = ['filter', 'takeWhile', 'partition', 'reject'];

export const noNullishMax: Rule<Message> = {
  meta: problem('Disallow looking for the greatest among values that may be null or undefined', {
    nullish:
      'In natural order null and undefined are greatest, so {{name}}() picks one. Leave them out first.',
    leaveOut: 'Leave them out first.',
  }),
  create(context) {
    const types = new Types(context);

    /** The names of the properties that a callback reads, or nothing if its text is elsewhere. */
    const fieldsOf = (callback: TSESTree.Node | undefined): string[] | undefined => {
      const fn = functionOf(context, callback);
      const nameOf = (node: TSESTree.Node): string[] => {
        if (is(node, 'MemberExpression')) return [context.sourceCode.getText(node.property)];
        return is(node, 'Property') ? [context.sourceCode.getText(node.key)] : [];
      };
      const fields = fn && nodesWithin(context, fn).flatMap(nameOf);
      return fields?.length ? fields : undefined;
    };

    /** Whether a predicate may look at one of the fields. One that hands the element on may look at any. */
    const mayTest = (predicate: TSESTree.Node | undefined, keyFields: string[] | undefined): boolean => {
      const fields = fieldsOf(predicate);
      if (!fields || !keyFields) return true;
      const isHandedOn = (node: TSESTree.Node): boolean =>
        is(node, 'CallExpression') && node.arguments.some((argument) => is(argument, 'Identifier'));
      return (
        fields.some((field) => keyFields.includes(field)) ||
        nodesWithin(context, functionOf(context, predicate)!).some(isHandedOn)
      );
    };

    /** A filter does not narrow the type of a field, so any on the way that may test the key is taken to do so. */
    const isFiltered = (
      wrapped: TSESTree.Node,
      keyFields: string[] | undefined,
      seen = new Set<TSESTree.Node>(),
    ): boolean => {
      const node = bare(wrapped);
      if (seen.has(node)) return false;
      seen.add(node);
      if (is(node, 'AwaitExpression')) return isFiltered(node.argument, keyFields, seen);
      if (is(node, 'Identifier')) {
        const values = variableOf(context, node)?.references.flatMap(({ writeExpr }) => writeExpr ?? []);
        return values?.some((value) => isFiltered(value, keyFields, seen)) ?? false;
      }
      const method = methodCall(node);
      if (!method) return false;
      const { name, object, args } = method;
      if (FILTERING.includes(name) && mayTest(args.at(-1), keyFields)) return true;
      // Before a `map`, the field may have had any name.
      const fields = name === 'map' ? undefined : keyFields;
      return isFiltered(name === 'from' && args[0] ? args[0] : object, fields, seen);
    };

    /** The type of `map.get(key)` has `undefined` also where every key is in the map. */
    const isLookup = (key: TSESTree.Node | undefined): boolean => {
      const fn = functionOf(context, key);
      return !!fn && resultsOf(context, fn).some((result) => methodCall(result)?.name === 'get');
    };

    const stageFor = ({ name, args: [key] }: MethodCall, nullish: string[]): string | undefined => {
      if (name === 'max') return 'compact()';
      if (!is(key, 'ArrowFunctionExpression') || key.async || key.params.length !== 1 || !key.expression)
        return undefined;
      const test = nullish.length === 1 ? `!== ${nullish[0]}` : '!= null';
      return `filter((${context.sourceCode.getText(key.params[0])}) => ${tightText(context, key.body)} ${test})`;
    };

    return {
      CallExpression(node) {
        const method = types.sequenceCall(node, ['max', 'maxBy']);
        // With a comparator the order is the user's.
        if (!method || method.args.length !== (method.name === 'max' ? 0 : 1)) return;
        const [key] = method.args;
        const values = key ? types.awaited(types.resultsOf(key)) : types.elementsOf(method.object);
        const nullish = values.filter((type) => types.isNullishType(type));
        if (nullish.length === 0 || isLookup(key) || isFiltered(method.object, fieldsOf(key))) return;
        const stage = stageFor(
          method,
          nullish.map((type) => types.checker.typeToString(type)),
        );
        const suggest: TSESLint.SuggestionReportDescriptor<Message>[] = stage
          ? [{ messageId: 'leaveOut', fix: insertStage(method, stage) }]
          : [];
        context.report({
          node: key ?? method.property,
          messageId: 'nullish',
          data: { name: method.name },
          suggest,
        });
      },
    };
  },
};
