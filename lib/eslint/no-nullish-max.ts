import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { callsBefore } from './chains';
import {
  functionOf,
  insertStage,
  is,
  nodesWithin,
  problem,
  tightText,
  type MethodCall,
  type Rule,
} from './syntax';
import { Types } from './types';

type Message = 'nullish' | 'leaveOut';

export const noNullishMax: Rule<Message> = {
  meta: problem('Disallow looking for the greatest among values that may be null or undefined', {
    nullish:
      'In natural order null and undefined are greatest, so {{name}}() picks one. Leave them out first.',
    leaveOut: 'Leave them out first.',
  }),
  create(context) {
    const types = new Types(context);

    /** The names of the properties that a callback reads, or nothing if its text is elsewhere. */
    const fieldsOf = (callback: TSESTree.Node | undefined): string[] | undefined => {
      const fn = functionOf(context, callback);
      const nameOf = (node: TSESTree.Node): string[] => {
        if (is(node, 'MemberExpression')) return [context.sourceCode.getText(node.property)];
        return is(node, 'Property') ? [context.sourceCode.getText(node.key)] : [];
      };
      const fields = fn && nodesWithin(context, fn).flatMap(nameOf);
      return fields?.length ? fields : undefined;
    };

    /** A filter does not narrow the type of a field, so one that may look at the key's is taken to leave them out. */
    const isFiltered = ({ object, args }: MethodCall): boolean => {
      const keyFields = fieldsOf(args[0]);
      return callsBefore(context, types, object).some(({ name, args: [predicate] }) => {
        if (name !== 'filter' && name !== 'takeWhile') return false;
        const fields = fieldsOf(predicate);
        return !fields || !keyFields || fields.some((field) => keyFields.includes(field));
      });
    };

    const stageFor = ({ name, args: [key] }: MethodCall, nullish: string[]): string | undefined => {
      if (name === 'max') return 'compact()';
      if (!is(key, 'ArrowFunctionExpression') || key.async || key.params.length !== 1 || !key.expression)
        return undefined;
      const test = nullish.length === 1 ? `!== ${nullish[0]}` : '!= null';
      return `filter((${context.sourceCode.getText(key.params[0])}) => ${tightText(context, key.body)} ${test})`;
    };

    return {
      CallExpression(node) {
        const method = types.sequenceCall(node, ['max', 'maxBy']);
        // With a comparator the order is the user's.
        if (!method || method.args.length !== (method.name === 'max' ? 0 : 1)) return;
        const [key] = method.args;
        const values = key ? types.awaited(types.resultsOf(key)) : types.elementsOf(method.object);
        const nullish = values.filter((type) => types.isNullishType(type));
        if (nullish.length === 0 || isFiltered(method)) return;
        const stage = stageFor(
          method,
          nullish.map((type) => types.checker.typeToString(type)),
        );
        const suggest: TSESLint.SuggestionReportDescriptor<Message>[] = stage
          ? [{ messageId: 'leaveOut', fix: insertStage(method, stage) }]
          : [];
        context.report({
          node: key ?? method.property,
          messageId: 'nullish',
          data: { name: method.name },
          suggest,
        });
      },
    };
  },
};
