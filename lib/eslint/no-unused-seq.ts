import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, type Rule } from './syntax';
import { Types } from './types';

type Message = 'unused' | 'forEach' | 'keep';

/** The expressions whose value a statement throws away. */
function discarded(node: TSESTree.Node): TSESTree.Node[] {
  if (is(node, 'AwaitExpression')) return discarded(node.argument);
  if (is(node, 'ChainExpression')) return discarded(node.expression);
  if (is(node, 'LogicalExpression')) return discarded(node.right);
  if (is(node, 'ConditionalExpression')) return [node.consequent, node.alternate].flatMap(discarded);
  return is(node, 'SequenceExpression') ? node.expressions.flatMap(discarded) : [node];
}

export const noUnusedSeq: Rule<Message> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a lazy chain that nothing runs' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unused: 'This chain is lazy, and nothing runs it. End it with forEach(), or keep the result.',
      forEach: 'Use forEach().',
      keep: 'Assign the result to {{name}}.',
    },
  },
  create(context) {
    const types = new Types(context);

    const isAssignable = (name: TSESTree.Identifier): boolean => {
      const reference = context.sourceCode
        .getScope(name)
        .references.find(({ identifier }) => identifier === name);
      const parent = reference?.resolved?.defs[0]?.parent;
      return is(parent, 'VariableDeclaration') && ['let', 'var'].includes(parent.kind);
    };

    const suggestionsFor = (
      call: TSESTree.CallExpression,
      { object, property }: TSESTree.MemberExpression,
    ): TSESLint.SuggestionReportDescriptor<Message>[] => {
      if (is(property, 'Identifier') && ['map', 'inspect'].includes(property.name))
        return [{ messageId: 'forEach', fix: (fixer) => fixer.replaceText(property, 'forEach') }];
      if (!is(object, 'Identifier') || !is(call.parent, 'ExpressionStatement') || !isAssignable(object))
        return [];
      const { name } = object;
      return [
        { messageId: 'keep', data: { name }, fix: (fixer) => fixer.insertTextBefore(call, `${name} = `) },
      ];
    };

    return {
      ExpressionStatement({ expression }) {
        for (const node of discarded(expression)) {
          if (!is(node, 'CallExpression') || !is(node.callee, 'MemberExpression')) continue;
          // Any other function may have been called for its effects.
          if (!types.isSequence(node) || !types.isSequenceOrItsClass(node.callee.object)) continue;
          context.report({ node, messageId: 'unused', suggest: suggestionsFor(node, node.callee) });
        }
      },
    };
  },
};
