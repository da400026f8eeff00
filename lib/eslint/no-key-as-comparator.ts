import { sequenceMethod, type Rule } from './syntax';
import { Types } from './types';

export const noKeyAsComparator: Rule<'key' | 'sortBy'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a function of one parameter as the comparator of a sort' },
    hasSuggestions: true,
    schema: [],
    messages: {
      key: '{{name}}() takes a comparator of two parameters. For a key, use sortBy().',
      sortBy: 'Use sortBy().',
    },
  },
  create(context) {
    const types = new Types(context);
    return {
      CallExpression(node) {
        const method = sequenceMethod(node, types, ['sort', 'toSorted']);
        const [compare] = node.arguments;
        if (!method || !compare || !types.takesOneParameter(compare)) return;
        context.report({
          node: compare,
          messageId: 'key',
          data: { name: method.name },
          suggest: [{ messageId: 'sortBy', fix: (fixer) => fixer.replaceText(method, 'sortBy') }],
        });
      },
    };
  },
};
