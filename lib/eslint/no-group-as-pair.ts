import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { subjectOf } from './conditions';
import { is, problem, type Rule } from './syntax';
import { Types } from './types';

type Message = 'pair' | 'fields';

const FIELDS = ['key', 'items'];

export const noGroupAsPair: Rule<Message> = {
  meta: problem('Disallow taking a Group apart as if it were a [key, items] pair', {
    pair: 'A Group iterates over its items, so this gives its first items. Write { key, items }.',
    fields: 'Take the key and the items by name.',
  }),
  create(context) {
    const types = new Types(context);

    const asFields = ({ elements }: TSESTree.ArrayPattern): string => {
      const fields = elements.flatMap((element, i) => {
        if (!element) return [];
        const text = context.sourceCode.getText(element);
        return text === FIELDS[i] ? text : `${FIELDS[i]}: ${text}`;
      });
      return `{ ${fields.join(', ')} }`;
    };

    return {
      ArrayPattern(node) {
        const { elements, parent } = node;
        // `[one]`, `[one, ...others]` and `[first, second]` are fair ways to read the items.
        const name = is(elements[0], 'Identifier') ? elements[0].name : undefined;
        const isKeyAlone = elements.length === 1 && name === 'key';
        const isPair = elements.length === 2 && !is(elements[1], 'RestElement') && name !== 'first';
        if (!(isPair || isKeyAlone) || !types.isGroup(subjectOf(node))) return;
        const end = node.typeAnnotation?.range[0] ?? node.range[1];
        const fix: TSESLint.ReportFixFunction = (fixer) =>
          fixer.replaceTextRange([node.range[0], end], asFields(node));
        // A statement cannot begin with an object pattern.
        const suggest = is(parent, 'AssignmentExpression') ? [] : [{ messageId: 'fields' as const, fix }];
        context.report({ node, messageId: 'pair', suggest });
      },
    };
  },
};
