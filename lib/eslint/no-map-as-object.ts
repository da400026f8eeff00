import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import {
  is,
  isNullish,
  mayAwait,
  methodCall,
  originOf,
  problem,
  replaceValue,
  tightText,
  type Rule,
} from './syntax';
import { Types } from './types';

type Message = 'map' | 'sequence' | 'fromEntries' | 'toArray';

const GIVING_MAP = ['countBy', 'toGroups', 'toMap'];

export const noMapAsObject: Rule<Message> = {
  meta: problem('Disallow reading a Map or a sequence as a plain object, as which it is empty', {
    map: '{{name}}() gives a Map, which is empty as an object and in JSON. Convert it with Object.fromEntries().',
    sequence: 'This sequence is empty here, as its elements are no properties. Collect it with toArray().',
    fromEntries: 'Use Object.fromEntries().',
    toArray: 'Use toArray().',
  }),
  create(context) {
    const types = new Types(context);

    const hasPropertyKeys = (map: TSESTree.Node): boolean => {
      const { checker } = types;
      const key = types.memberOf(types.typeOf(map), 'has')?.getCallSignatures()[0]?.parameters[0];
      const isProperty = (type: Type): boolean =>
        [checker.getStringType(), checker.getNumberType()].some((plain) =>
          checker.isTypeAssignableTo(type, plain),
        );
      return key !== undefined && types.variants(checker.getTypeOfSymbol(key)).every(isProperty);
    };

    const checkMap = (node: TSESTree.Node): void => {
      let origin = originOf(context, node);
      if (is(origin, 'AwaitExpression')) origin = originOf(context, origin.argument);
      const method = types.sequenceCall(origin, GIVING_MAP);
      if (!method || !types.typeOf(node).getProperty('size')) return;
      const fix = replaceValue(node, `Object.fromEntries(${context.sourceCode.getText(node)})`);
      const suggest = hasPropertyKeys(node) ? [{ messageId: 'fromEntries' as const, fix }] : [];
      context.report({ node, messageId: 'map', data: { name: method.name }, suggest });
    };

    const reportAsyncSequence = (node: TSESTree.Node): void => {
      const fix = replaceValue(node, `await ${tightText(context, node)}.toArray()`);
      const canFix = mayAwait(context, node) && !types.of(node).some((type) => types.isNullishType(type));
      const suggest: TSESLint.SuggestionReportDescriptor<Message>[] = canFix
        ? [{ messageId: 'toArray', fix }]
        : [];
      context.report({ node, messageId: 'sequence', suggest });
    };

    const checkProperties = (node: TSESTree.Node | undefined): void => {
      // No suggestion: the keys and entries of an array are not those that were meant.
      if (node && types.isSequence(node)) context.report({ node, messageId: 'sequence' });
      else if (node) checkMap(node);
    };

    const serialized = new Set<TSESTree.Node>();

    /** A Seq has `toJSON`, which an AsyncSeq cannot have. */
    const checkJson = (node: TSESTree.Node | null): void => {
      if (!node || serialized.has(node)) return;
      serialized.add(node);
      if (types.typeOf(node).getProperty('toJSON') && !types.isAsyncSequence(node)) return;
      const origin = originOf(context, node);
      if (is(origin, 'ArrayExpression')) origin.elements.forEach(checkJson);
      else if (is(origin, 'ObjectExpression'))
        for (const property of origin.properties) checkJson(is(property, 'Property') ? property.value : null);
      else if (types.isAsyncSequence(node)) reportAsyncSequence(node);
      else checkMap(node);
    };

    return {
      CallExpression(node) {
        const { name, object, args } = methodCall(node) ?? {};
        if (!name || !args?.length) return;
        const owner = is(object, 'Identifier') ? object.name : undefined;
        if (owner === 'Object' && ['entries', 'keys', 'values'].includes(name)) checkProperties(args[0]);
        // A replacer may know what to do with a Map.
        else if (owner === 'JSON' && name === 'stringify' && (!args[1] || isNullish(args[1])))
          checkJson(args[0]);
        else if (owner === 'Response' && name === 'json') checkJson(args[0]);
      },
      ForInStatement: ({ right }) => checkProperties(right),
      'ObjectExpression > SpreadElement': ({ argument }: TSESTree.SpreadElement) => checkMap(argument),
    };
  },
};
