import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, withCall, type Rule } from './syntax';
import { Types } from './types';

type Message = 'condition' | 'fallback' | 'nullish' | 'spread' | 'replace';

function isNullish(node: TSESTree.Node): boolean {
  if (is(node, 'Identifier')) return node.name === 'undefined';
  return is(node, 'Literal') ? node.raw === 'null' : is(node, 'UnaryExpression') && node.operator === 'void';
}

/** Whether only the node's truth is used. */
function isCondition(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  if (is(parent, 'LogicalExpression'))
    return (
      parent.operator !== '??' && ((parent.operator === '&&' && parent.left === node) || isCondition(parent))
    );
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

export const noOptionAsValue: Rule<Message> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using an Option as if it were its value, or undefined' },
    hasSuggestions: true,
    schema: [],
    messages: {
      condition: 'An Option is always truthy, also when it is None. Test it with isSome().',
      fallback: 'An Option is never falsy or nullish, so the right side is never used. Use unwrapOr().',
      nullish: 'An Option is never null or undefined. Test it with isSome() or isNone().',
      spread: 'Spreading an Option does not spread its value. Unwrap it first.',
      replace: 'Use {{method}}().',
    },
  },
  create(context) {
    const types = new Types(context);

    /** Suggests putting `option.method(argument)` in place of `node`. */
    const report = (
      messageId: Message,
      node: TSESTree.Node,
      option: TSESTree.Node,
      method: string,
      argument = '',
    ): void => {
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.replaceText(node, withCall(context, option, `${method}(${argument})`));
      context.report({ node: option, messageId, suggest: [{ messageId: 'replace', data: { method }, fix }] });
    };

    const checkFallback = (node: TSESTree.LogicalExpression): void => {
      const fallback = context.sourceCode.getText(node.right);
      if (types.isOption(node.right)) report('fallback', node, node.left, 'or', fallback);
      else if (is(node.right, 'Literal', 'Identifier'))
        report('fallback', node, node.left, 'unwrapOr', fallback);
      // Anything else may have an effect, or await, so it stays on the right of its operator.
      else report('fallback', node.left, node.left, 'toUndefined');
    };

    return {
      ':expression'(node: TSESTree.Expression) {
        // The operands of a logical expression are reported one by one.
        if (is(node, 'LogicalExpression') || !isCondition(node) || !types.isOption(node)) return;
        const { parent } = node;
        if (is(parent, 'UnaryExpression')) report('condition', parent, node, 'isNone');
        else report('condition', node, node, 'isSome');
      },
      LogicalExpression(node) {
        if (!isCondition(node.left) && types.isOption(node.left)) checkFallback(node);
      },
      AssignmentExpression({ operator, left }) {
        if (['??=', '||=', '&&='].includes(operator) && types.isOption(left))
          context.report({ node: left, messageId: 'condition' });
      },
      BinaryExpression(node) {
        if (!['==', '===', '!=', '!=='].includes(node.operator)) return;
        const [nullish, other] = isNullish(node.left) ? [node.left, node.right] : [node.right, node.left];
        if (isNullish(nullish) && types.isOption(other))
          report('nullish', node, other, node.operator.startsWith('!') ? 'isSome' : 'isNone');
      },
      SpreadElement({ argument, parent }) {
        if (!types.mayBeOption(argument)) return;
        if (!types.isOption(argument)) context.report({ node: argument, messageId: 'spread' });
        else if (is(parent, 'ObjectExpression')) report('spread', argument, argument, 'toUndefined');
        else report('spread', argument, argument, 'unwrapOr', '[]');
      },
    };
  },
};
