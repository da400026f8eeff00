// Finds the objects that are built anew for each element, and so equal no other.
import type { TSESTree } from '@typescript-eslint/utils';
import { callsBefore } from './chains';
import { bare, declarationOf, functionOf, is, isWithin, methodCall, resultsOf, type Context } from './syntax';
import type { Types } from './types';

/** Methods that give a new array each time. */
const COPYING = 'concat entries filter flat flatMap keys map slice split toReversed toSorted values'.split(
  ' ',
);

/** Stages that hand on the very elements that they get. */
const PASSING_ON =
  `compact drop dropWhile filter from inspect orderBy rev reverse skip skipLast skipWhile slice sort
  sortBy stepBy take takeLast takeUntilInclusive takeWhile toReversed toSorted`.split(/\s+/);

/** Stages whose elements are new arrays. */
const PAIRING =
  `chunks combinations enumerate fullJoin innerJoin leftJoin permutations product windows zip zipLongest
  zipStrict`.split(/\s+/);

/** Whether a callback builds what it returns. */
export function givesNewObjects(
  context: Context<string>,
  types: Types,
  callback: TSESTree.Node | undefined,
): boolean {
  const fn = functionOf(context, callback);
  if (!fn) return false;
  const isBuilt = (wrapped: TSESTree.Node): boolean => {
    const node = bare(wrapped);
    if (is(node, 'ArrayExpression', 'ObjectExpression')) return true;
    if (is(node, 'NewExpression'))
      return types.isArray(node) || types.typeOf(node).getSymbol()?.name === 'Date';
    if (is(node, 'ConditionalExpression')) return isBuilt(node.consequent) || isBuilt(node.alternate);
    if (!is(node, 'Identifier')) return COPYING.includes(methodCall(node)?.name ?? '') && types.isArray(node);
    const value = declarationOf(context, node);
    // A constant from outside the callback is the same object each time.
    return value !== undefined && isWithin(value, fn) && value.range[1] <= node.range[0] && isBuilt(value);
  };
  return resultsOf(context, fn).some(isBuilt);
}

/** Whether a chain builds its elements. */
export function hasNewElements(context: Context<string>, types: Types, sequence: TSESTree.Node): boolean {
  const maker = callsBefore(context, types, sequence).find(({ name }) => !PASSING_ON.includes(name));
  if (maker?.name === 'map') return givesNewObjects(context, types, maker.args[0]);
  return maker !== undefined && PAIRING.includes(maker.name) && types.isSequence(maker.call);
}
