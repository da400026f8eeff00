import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { conditionOf, isSurelyThere, predicateUse, WITH_PREDICATE } from './conditions';
import {
  bare,
  functionOf,
  is,
  isFunction,
  methodCall,
  originOf,
  problem,
  resultsOf,
  type MethodCall,
  type Rule,
} from './syntax';
import { isOptionType, isPromiseType, Types } from './types';

type Message = 'answer' | 'effect' | 'condition' | 'await';

const WITH_EFFECT = ['forEach', 'inspect'];

/** The other methods whose first argument is a key. */
const WITH_KEY = `aggregateBy chunkBy countBy dedup foldBy groupBy maxBy minBy orderBy sortBy toGroups toMap
  unique`.split(/\s+/);

export const WITH_ANSWER = [...WITH_PREDICATE, ...WITH_EFFECT, ...WITH_KEY];

export const noUnawaitedPromise: Rule<Message> = {
  meta: problem('Disallow a promise that Seq or a condition takes for an answer, or that nothing waits for', {
    answer: "Seq's {{name}}() takes the promise itself for the answer. Start the chain with AsyncSeq.from().",
    effect:
      "Seq's {{name}}() does not wait for this, and its errors go unhandled. Start the chain with AsyncSeq.from().",
    condition: "AsyncSeq's {{name}}() gives a promise, which is always truthy. Await it.",
    await: 'Await it.',
  }),
  create(context) {
    const types = new Types(context);

    /** A callback that only picks out or keeps a promise, or may give none, is about the promise itself. */
    const startsPromise = (callback: TSESTree.Node, isForEffect: boolean): boolean => {
      const results = types.resultsOf(callback);
      if (!results.some(isPromiseType)) return false;
      if (!isForEffect && results.some((type) => types.isNullishType(type))) return false;
      const fn = functionOf(context, callback);
      const isSeenTo = (node: TSESTree.Node): boolean =>
        is(bare(node), 'Identifier', 'MemberExpression', 'AssignmentExpression') ||
        (isForEffect && methodCall(node)?.name === 'catch');
      return !fn || fn.async || !resultsOf(context, fn).every(isSeenTo);
    };

    const checkCallback = ({ name, object, args: [callback] }: MethodCall): void => {
      const isForEffect = WITH_EFFECT.includes(name);
      if (callback && !types.isAsyncSequence(object) && startsPromise(callback, isForEffect))
        context.report({ node: callback, messageId: isForEffect ? 'effect' : 'answer', data: { name } });
    };

    const suggestAwait = (node: TSESTree.Node): TSESLint.SuggestionReportDescriptor<Message>[] => {
      const awaited = `await ${context.sourceCode.getText(node)}`;
      const text = types.awaited(types.of(node)).every(isOptionType) ? `(${awaited}).isSome()` : awaited;
      const owner = context.sourceCode.getAncestors(node).findLast(isFunction);
      // An array takes the promise of an async predicate for yes, whatever is awaited inside.
      return owner?.async && predicateUse(types, owner) !== 'plain'
        ? [{ messageId: 'await', fix: (fixer) => fixer.replaceText(node, text) }]
        : [];
    };

    return {
      CallExpression(node) {
        const method = types.sequenceCall(node, WITH_ANSWER);
        if (method) checkCallback(method);
      },
      'CallExpression, Identifier'(node: TSESTree.Node) {
        if (conditionOf(context, types, node) !== 'plain' || !types.of(node).every(isPromiseType)) return;
        const method = methodCall(originOf(context, node));
        if (method && types.isAsyncSequence(method.object) && isSurelyThere(context, types, node))
          context.report({
            node,
            messageId: 'condition',
            data: { name: method.name },
            suggest: suggestAwait(node),
          });
      },
    };
  },
};
