import { methodCall, problem, type Rule } from './syntax';
import { has, Types } from './types';

export const noPageWithoutNext: Rule<'noNext'> = {
  meta: {
    ...problem('Disallow giving paginate a page that has no `next`, so that it is the last', {
      noNext:
        'This page has no `next`, so paginate() stops after it. Return { items, next: page.{{field}} }.',
    }),
    hasSuggestions: false,
  },
  create(context) {
    const types = new Types(context);
    return {
      CallExpression(node) {
        const method = methodCall(node);
        if (method?.name !== 'paginate' || !method.args[0] || !types.isSequenceClass(method.object)) return;
        const pages = types.awaited(types.resultsOf(method.args[0]));
        const lacksNext = pages.every(
          (page) => has(page, ['items']) && !has(page, ['next']) && !page.getStringIndexType(),
        );
        const names = lacksNext ? pages.flatMap((page) => page.getProperties().map(({ name }) => name)) : [];
        // A page with nothing like a cursor is plainly the only one.
        const field = [/next/i, /cursor|token|marker|after|offset|more/i]
          .map((pattern) => names.find((name) => pattern.test(name) && !/count$|^total/i.test(name)))
          .find(Boolean);
        if (field) context.report({ node: method.args[0], messageId: 'noNext', data: { field } });
      },
    };
  },
};
