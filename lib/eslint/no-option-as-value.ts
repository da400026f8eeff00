import type { TSESTree } from '@typescript-eslint/utils';
import { conditionOf, isSurelyThere, predicateUse } from './conditions';
import {
  bare,
  is,
  isFunction,
  isNullish,
  methodCall,
  problem,
  replaceValue,
  tightText,
  type MethodCall,
  type Rule,
} from './syntax';
import { has, isOptionType, Types } from './types';

type Message = 'condition' | 'predicate' | 'fallback' | 'nullish' | 'spread' | 'text' | 'replace';

type Addition = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;

export const noOptionAsValue: Rule<Message> = {
  meta: problem('Disallow using an Option as if it were its value, or undefined', {
    condition: 'An Option is always truthy, also when it is None. Test it with isSome().',
    predicate: 'Every Option passes here, also None. Write a function that tests it with isSome().',
    fallback: 'An Option is never falsy or nullish, so the right side is never used. Unwrap it first.',
    nullish: 'An Option is never null or undefined. Test it with isSome() or isNone().',
    spread: 'Spreading an Option does not spread its value. Unwrap it first.',
    text: 'As text, an Option reads Some(…) or None, and not its value. Unwrap it first.',
    replace: 'Use {{method}}().',
  }),
  create(context) {
    const types = new Types(context);
    const isOption = (node: TSESTree.Node): boolean =>
      types.isOption(node) && isSurelyThere(context, types, node);
    const isCondition = (node: TSESTree.Node): boolean => conditionOf(context, types, node) === 'plain';

    /** Suggests putting `option.method(argument)` in place of `node`. */
    const report = (
      messageId: Message,
      node: TSESTree.Node,
      option: TSESTree.Node,
      method: string,
      argument = '',
    ): void => {
      const fix = replaceValue(node, `${tightText(context, option)}.${method}(${argument})`);
      context.report({ node: option, messageId, suggest: [{ messageId: 'replace', data: { method }, fix }] });
    };

    const checkFallback = (node: TSESTree.LogicalExpression): void => {
      if (types.isOption(node.right))
        report('fallback', node, node.left, 'or', context.sourceCode.getText(node.right));
      // Unlike `unwrapOr`, this keeps what the operator does with a falsy or null value.
      else report('fallback', node.left, node.left, 'toUndefined');
    };

    /** A predicate that is named, not written in place: one that gives Options, or `Boolean` over them. */
    const passesEveryOption = (call: TSESTree.CallExpression, predicate: TSESTree.Node): boolean => {
      const use = isFunction(predicate) ? undefined : predicateUse(types, predicate);
      const object = methodCall(call)?.object;
      let answers = use === 'plain' ? types.resultsOf(predicate) : [];
      if (use && object && is(predicate, 'Identifier') && predicate.name === 'Boolean') {
        const element = types.typeOf(object).getNumberIndexType();
        answers = element ? types.variants(element) : types.elementsOf(object);
      }
      return types.isStrict && answers.length > 0 && answers.every(isOptionType);
    };

    /** `unwrapOr('')` keeps the text of a value, and leaves an empty field for None. */
    const checkText = (node: TSESTree.Node): void => {
      if (!is(node, 'SpreadElement') && types.of(node).some(isOptionType)) {
        if (isOption(node)) report('text', node, node, 'unwrapOr', "''");
        else context.report({ node, messageId: 'text' });
      }
    };

    const isText = (node: TSESTree.Node): boolean => has(types.typeOf(node), ['charAt']);

    const checkJoin = ({ object, property }: MethodCall): void => {
      const list = bare(object);
      if (is(list, 'ArrayExpression'))
        return list.elements.forEach((element) => element && checkText(element));
      const element = types.typeOf(object).getNumberIndexType();
      const elements = types.isSequence(object)
        ? types.elementsOf(object)
        : element && types.variants(element);
      if (elements?.some(isOptionType)) context.report({ node: property, messageId: 'text' });
    };

    return {
      TemplateLiteral({ expressions, parent }) {
        // A tag gets the values themselves.
        if (!is(parent, 'TaggedTemplateExpression')) expressions.forEach(checkText);
      },
      'BinaryExpression[operator="+"], AssignmentExpression[operator="+="]'({ left, right }: Addition) {
        if (isText(left)) checkText(right);
        else if (isText(right)) checkText(left);
      },
      ':expression'(node: TSESTree.Expression) {
        // The operands of these are reported one by one.
        const hasBranches = is(node, 'LogicalExpression', 'ConditionalExpression');
        if (hasBranches || !isCondition(node) || !isOption(node)) return;
        const { parent } = node;
        if (is(parent, 'UnaryExpression')) report('condition', parent, node, 'isNone');
        else report('condition', node, node, 'isSome');
      },
      CallExpression(node) {
        const method = methodCall(node);
        if (method?.name === 'join') checkJoin(method);
        if (is(node.callee, 'Identifier') && node.callee.name === 'String')
          node.arguments.slice(0, 1).forEach(checkText);
        for (const argument of node.arguments)
          if (passesEveryOption(node, argument)) context.report({ node: argument, messageId: 'predicate' });
      },
      LogicalExpression(node) {
        // In `a || b || c`, only the first operator is reported.
        const isLater = is(node.left, 'LogicalExpression') && isOption(node.left.left);
        if (!isLater && !isCondition(node.left) && isOption(node.left)) checkFallback(node);
      },
      AssignmentExpression({ operator, left }) {
        if (['??=', '||=', '&&='].includes(operator) && isOption(left))
          context.report({ node: left, messageId: 'condition' });
      },
      BinaryExpression(node) {
        if (!['==', '===', '!=', '!=='].includes(node.operator)) return;
        const [nullish, other] = isNullish(node.left) ? [node.left, node.right] : [node.right, node.left];
        if (isNullish(nullish) && isOption(other))
          report('nullish', node, other, node.operator.startsWith('!') ? 'isSome' : 'isNone');
      },
      SpreadElement({ argument, parent }) {
        if (!types.of(argument).some(isOptionType)) return;
        if (!isOption(argument)) context.report({ node: argument, messageId: 'spread' });
        else if (is(parent, 'ObjectExpression')) report('spread', argument, argument, 'toUndefined');
        else report('spread', argument, argument, 'unwrapOr', '[]');
      },
    };
  },
};
