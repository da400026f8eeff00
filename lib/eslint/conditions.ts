// Where only a value's truth counts, and whether a value may be missing although its type says not.
import type { TSESTree } from '@typescript-eslint/utils';
import { bare, is, isFunction, methodCall, variableOf, type Context } from './syntax';
import type { Types } from './types';

/** The functions of arrays, iterators, lodash and this library whose callback says yes or no. */
export const WITH_PREDICATE: readonly string[] =
  `all any count dropRightWhile dropWhile every filter find findIndex findKey
  findLast findLastIndex findLastKey first last omitBy partition pickBy reject remove retain single skipWhile some
  takeRightWhile takeUntilInclusive takeWhile`.split(/\s+/);

/** `'ours'` is the answer of a predicate of this library, to which None is no. */
export type Condition = 'plain' | 'ours';

/** How the answers of a function are taken, if it is passed as a predicate. */
export function predicateUse(types: Types, fn: TSESTree.Node): Condition | undefined {
  const call = fn.parent;
  if (!is(call, 'CallExpression') || call.callee === fn) return undefined;
  const method = methodCall(call);
  const name = method?.name ?? (is(call.callee, 'Identifier') ? call.callee.name : '');
  if (!WITH_PREDICATE.includes(name)) return undefined;
  if (method && types.isOurs(method.object)) return 'ours';
  return types.isLibraryCall(call) ? 'plain' : undefined;
}

/** How the node's truth is used, if only that is. */
export function conditionOf(
  context: Context<string>,
  types: Types,
  node: TSESTree.Node,
): Condition | undefined {
  const parent = node.parent!;
  if (is(parent, 'LogicalExpression')) {
    if (parent.operator === '??') return undefined;
    if (parent.operator === '&&' && parent.left === node) return 'plain';
    const outer = conditionOf(context, types, parent);
    return outer && parent.left === node ? 'plain' : outer;
  }
  if (is(parent, 'ConditionalExpression') && parent.test !== node) return conditionOf(context, types, parent);
  if (is(parent, 'ReturnStatement') || (is(parent, 'ArrowFunctionExpression') && parent.body === node)) {
    const owner = context.sourceCode.getAncestors(node).findLast(isFunction);
    return owner && predicateUse(types, owner);
  }
  return isTested(node, parent) ? 'plain' : undefined;
}

function isTested(node: TSESTree.Node, parent: TSESTree.Node): boolean {
  if (is(parent, 'UnaryExpression')) return parent.operator === '!';
  if (is(parent, 'CallExpression'))
    return (
      is(parent.callee, 'Identifier') && parent.callee.name === 'Boolean' && parent.arguments[0] === node
    );
  const hasTest = is(
    parent,
    'IfStatement',
    'ConditionalExpression',
    'WhileStatement',
    'DoWhileStatement',
    'ForStatement',
  );
  return hasTest && parent.test === node;
}

/** Whether a value is sure to be there. The types say so too of `memo[key]`, of `all[0]` and of a late assignment. */
export function isSurelyThere(context: Context<string>, types: Types, expression: TSESTree.Node): boolean {
  const seen = new Set<TSESTree.Node>();

  const isDeclared = (object: TSESTree.Node, name: string | undefined): boolean =>
    name !== undefined &&
    types.of(object).every((type) => {
      const property = type.getProperty(name);
      const declaration = property?.valueDeclaration as { exclamationToken?: unknown } | undefined;
      // A key of a `Record` has no declaration, and such an object is often filled bit by bit.
      const isListed = property?.declarations?.length || types.checker.isTupleType(type);
      return property && isListed && !declaration?.exclamationToken;
    });

  const nameOf = (key: TSESTree.Node, isComputed: boolean): string | undefined => {
    if (!isComputed && is(key, 'Identifier', 'PrivateIdentifier')) return key.name;
    const type = types.typeOf(key);
    return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
  };

  const isVariableThere = (name: TSESTree.Identifier): boolean => {
    const variable = variableOf(context, name);
    const { name: binding, node } = variable?.defs[0] ?? {};
    const holder = binding?.parent;
    if (is(holder, 'ArrayPattern'))
      return isDeclared(subjectOf(holder), `${holder.elements.indexOf(binding as TSESTree.Identifier)}`);
    if (is(holder, 'Property'))
      return isDeclared(subjectOf(holder.parent), nameOf(holder.key, holder.computed));
    if (!is(node, 'VariableDeclarator') || is(node.parent.parent, 'ForOfStatement')) return types.isStrict;
    if (!node.init) return node.parent.declare && types.isStrict;
    return variable!.references.every(({ writeExpr }) => !writeExpr || isThere(writeExpr));
  };

  /** Whether a `?.` on the way to this value follows something that may be missing. */
  const mayStopShort = (node: TSESTree.Node): boolean => {
    if (!is(node, 'MemberExpression', 'CallExpression')) return false;
    const before = is(node, 'MemberExpression') ? node.object : node.callee;
    return (node.optional && !isThere(before)) || mayStopShort(before);
  };

  const isThere = (wrapped: TSESTree.Node): boolean => {
    const node = bare(wrapped);
    if (seen.has(node)) return true;
    seen.add(node);
    if (mayStopShort(node)) return false;
    if (is(node, 'AwaitExpression')) return isThere(node.argument);
    if (is(node, 'ConditionalExpression')) return isThere(node.consequent) && isThere(node.alternate);
    if (is(node, 'Identifier')) return isVariableThere(node);
    if (is(node, 'MemberExpression'))
      return types.isStrict && isDeclared(node.object, nameOf(node.property, node.computed));
    const object = methodCall(node)?.object;
    return (
      types.isStrict || (object !== undefined && (types.isOurs(object) || types.isSequenceClass(object)))
    );
  };

  return isThere(expression);
}

/** The node whose type is what a pattern takes apart. */
export function subjectOf(pattern: TSESTree.Node): TSESTree.Node {
  const { parent } = pattern;
  if (is(parent, 'VariableDeclarator') && parent.init) return parent.init;
  return is(parent, 'AssignmentExpression') ? parent.right : pattern;
}
