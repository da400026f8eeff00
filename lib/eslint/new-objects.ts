// Finds the objects that are built anew for each element, and so equal no other.
import type { TSESTree } from '@typescript-eslint/utils';
import { callsBefore } from './chains';
import {
  bare,
  declarationOf,
  functionOf,
  is,
  isWithin,
  methodCall,
  resultsOf,
  variableOf,
  type Context,
} from './syntax';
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
    const uses = variableOf(context, node)?.references.map(({ identifier }) => identifier.parent);
    // One that is also put somewhere may be in a cache, from which later calls return it.
    if (uses?.some((use) => is(use, 'CallExpression', 'AssignmentExpression'))) return false;
    const value = declarationOf(context, node);
    // A constant from outside the callback is the same object each time.
    return value !== undefined && isWithin(value, fn) && value.range[1] <= node.range[0] && isBuilt(value);
  };
  return resultsOf(context, fn).some(isBuilt);
}

/** The call that builds a chain's elements, if one does. */
function builderOf(
  context: Context<string>,
  types: Types,
  sequence: TSESTree.Node,
): TSESTree.Node | undefined {
  const maker = callsBefore(context, types, sequence).find(({ name }) => !PASSING_ON.includes(name));
  if (!maker) return undefined;
  const isBuilder =
    maker.name === 'map'
      ? givesNewObjects(context, types, maker.args[0])
      : PAIRING.includes(maker.name) && types.isSequence(maker.call);
  return isBuilder ? maker.call : undefined;
}

/** Whether one of the chains builds its elements, so that they equal no others. */
export function hasNewElements(
  context: Context<string>,
  types: Types,
  sides: readonly TSESTree.Node[],
): boolean {
  const [one, other] = sides.map((side) => builderOf(context, types, side));
  // An array's `map` runs once, so two sides that come from it share their elements.
  return one && one === other ? types.isSequence(one) : !!(one ?? other);
}
