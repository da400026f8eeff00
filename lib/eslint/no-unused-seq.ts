import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { conditionOf, isSurelyThere } from './conditions';
import {
  is,
  methodCall,
  originOf,
  problem,
  replaceValue,
  variableOf,
  type MethodCall,
  type Rule,
} from './syntax';
import { isPromiseType, Types } from './types';

type Message = 'unused' | 'condition' | 'forEach' | 'keep' | 'isEmpty';

/** The expressions whose value a statement throws away. */
function discarded(node: TSESTree.Node): TSESTree.Node[] {
  if (is(node, 'AwaitExpression')) return discarded(node.argument);
  if (is(node, 'ChainExpression')) return discarded(node.expression);
  if (is(node, 'LogicalExpression')) return discarded(node.right);
  if (is(node, 'ConditionalExpression')) return [node.consequent, node.alternate].flatMap(discarded);
  return is(node, 'SequenceExpression') ? node.expressions.flatMap(discarded) : [node];
}

export const noUnusedSeq: Rule<Message> = {
  meta: problem('Disallow a lazy chain that nothing runs', {
    unused: 'This chain is lazy, and nothing runs it. End it with forEach(), or keep the result.',
    condition: 'A sequence is always truthy, also when it is empty. Ask it with some() or isEmpty().',
    isEmpty: 'Ask whether it has an element.',
    forEach: 'Use forEach().',
    keep: 'Assign the result to {{name}}.',
  }),
  create(context) {
    const types = new Types(context);

    const isAssignable = (name: TSESTree.Identifier, value: TSESTree.Node): boolean => {
      const definition = variableOf(context, name)?.defs[0];
      if (!is(definition?.parent, 'VariableDeclaration') || !['let', 'var'].includes(definition.parent.kind))
        return false;
      return types.checker.isTypeAssignableTo(types.typeOf(value), types.typeOf(definition.name));
    };

    const suggestionsFor = ({
      call,
      object,
      property,
      args: [callback],
    }: MethodCall): TSESLint.SuggestionReportDescriptor<Message>[] => {
      // Seq's `forEach` would not wait for a promise.
      if (callback && !types.isAsyncSequence(object) && types.resultsOf(callback).some(isPromiseType))
        return [];
      if (['map', 'inspect'].includes(property.name) && !call.typeArguments)
        return [{ messageId: 'forEach', fix: (fixer) => fixer.replaceText(property, 'forEach') }];
      if (!is(object, 'Identifier') || !is(call.parent, 'ExpressionStatement') || !isAssignable(object, call))
        return [];
      const { name } = object;
      return [
        { messageId: 'keep', data: { name }, fix: (fixer) => fixer.insertTextBefore(call, `${name} = `) },
      ];
    };

    /** A method of the library that gives a sequence. Any other function may have been called for its effects. */
    const lazyCall = (node: TSESTree.Node): MethodCall | undefined => {
      const method = methodCall(node);
      const isOurs = method && (types.isSequence(method.object) || types.isSequenceClass(method.object));
      return isOurs && types.isSequence(node) ? method : undefined;
    };

    const checkCondition = (node: TSESTree.Node): void => {
      if (!conditionOf(context, types, node) || !lazyCall(originOf(context, node))) return;
      if (types.of(node).some((type) => types.isNullishType(type)) || !isSurelyThere(context, types, node))
        return;
      const isNegated = is(node.parent, 'UnaryExpression');
      const text = `${isNegated ? '' : '!'}${context.sourceCode.getText(node)}.isEmpty()`;
      const fix = replaceValue(isNegated ? node.parent! : node, text);
      // A chain that has a name is read again, and asking would use up a one-shot source.
      const canFix = !types.isAsyncSequence(node) && !is(node, 'Identifier');
      context.report({
        node,
        messageId: 'condition',
        suggest: canFix ? [{ messageId: 'isEmpty', fix }] : [],
      });
    };

    return {
      ExpressionStatement({ expression }) {
        for (const node of discarded(expression)) {
          const method = lazyCall(node);
          if (method) context.report({ node, messageId: 'unused', suggest: suggestionsFor(method) });
        }
      },
      'CallExpression, Identifier': checkCondition,
    };
  },
};
