import type { TSESTree } from '@typescript-eslint/utils';
import { bare, methodCall, originOf, type Context, type MethodCall } from './syntax';
import type { Types } from './types';

/**
 * The calls that make a sequence, the nearest first. It goes through constants that hold a sequence, and on into the
 * array methods that stand inside `Seq.from(…)`.
 */
export function callsBefore(context: Context<string>, types: Types, sequence: TSESTree.Node): MethodCall[] {
  const calls: MethodCall[] = [];
  let node: TSESTree.Node | undefined = sequence;
  while (node) {
    const method = methodCall(types.isSequence(node) ? originOf(context, node) : bare(node));
    if (!method || calls.some(({ call }) => call === method.call)) break;
    calls.push(method);
    node = method.name === 'from' && types.isSequenceClass(method.object) ? method.args[0] : method.object;
  }
  return calls;
}
