import { problem, type Rule } from './syntax';
import { Types } from './types';

export const noKeyAsComparator: Rule<'key' | 'sortBy'> = {
  meta: problem('Disallow a function of one parameter as the comparator of a sort', {
    key: '{{name}}() takes a comparator of two parameters. For a key, use sortBy().',
    sortBy: 'Use sortBy().',
  }),
  create(context) {
    const types = new Types(context);
    return {
      CallExpression(node) {
        const method = types.sequenceCall(node, ['sort', 'toSorted']);
        const [compare] = node.arguments;
        if (!method || !compare || !types.takesOneParameter(compare)) return;
        context.report({
          node: compare,
          messageId: 'key',
          data: { name: method.name },
          suggest: [{ messageId: 'sortBy', fix: (fixer) => fixer.replaceText(method.property, 'sortBy') }],
        });
      },
    };
  },
};
