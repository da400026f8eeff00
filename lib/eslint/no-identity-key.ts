import type { TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { givesNewObjects, hasNewElements } from './new-objects';
import { appendArgument, is, methodCall, problem, type MethodCall, type Rule } from './syntax';
import { has, isOptionType, Types } from './types';

type Message = 'identity' | 'equal' | 'elements' | 'noOption' | 'noHash' | 'byValue';

/** Where a method takes its keys, and its options if it has any. With no key, it compares the elements. */
type Places = readonly [keys: number[], options?: number];

const placed = (names: string[], places: Places): [string, Places][] => names.map((name) => [name, places]);

export const WITH_KEYS = new Map([
  ...placed(['groupBy', 'chunkBy', 'toGroups', 'countBy', 'unique', 'dedup'], [[0], 1]),
  ...placed(['aggregateBy'], [[0], 2]),
  ...placed(['foldBy'], [[0], 3]),
  ...placed(['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'], [[1, 2], 3]),
  ...placed(['union', 'intersection', 'difference'], [[], 1]),
  ...placed(['toMap'], [[0]]),
]);

const AGGREGATES = new Map([...placed(['countDistinct'], [[0], 1]), ...placed(['by'], [[0], 2])]);

const STAGES = new Map([...placed(['ranked'], [[0], 1]), ...placed(['perKey'], [[0], 2])]);

/** The methods of AsyncSeq whose second argument may have a `key`. */
export const WITH_KEY_OPTION = 'filter filterMap flatMap forEach inspect map mapTasks settleTasks'.split(' ');

function isTypedArray(type: Type): boolean {
  return has(type, ['BYTES_PER_ELEMENT', 'byteOffset']);
}

/** Whether it is an object that stands for its content, and that `byValue` compares so. */
function isValueObject(type: Type): boolean {
  const isDate = type.getSymbol()?.name === 'Date';
  return isDate || isOptionType(type) || isTypedArray(type) || has(type, ['equals', 'hash']);
}

export const noIdentityKey: Rule<Message> = {
  meta: problem('Disallow comparing by identity a key that is built anew, or that stands for its content', {
    identity: 'This key is a new object each time, so no two are equal. Pass { byValue: true }.',
    equal:
      'Two equal values of {{type}} are different keys. Pass { byValue: true }, or false to keep identity.',
    elements:
      'Each element here is an object of its own, so {{name}}() finds no two equal. Pass { byValue: true }.',
    noOption:
      'A Map finds this key only by identity. Use a string or a number, or give pairs to HashMap.from().',
    noHash:
      '{{type}} has equals() but no hash(), so even byValue compares it by identity. Use its text as the key.',
    byValue: 'Compare the keys by value.',
  }),
  create(context) {
    const types = new Types(context);
    const { checker } = types;

    /** The parts of a tuple or an object literal, which `byValue` compares one by one. */
    const partsOf = (key: Type): Type[] => {
      if (checker.isArrayLikeType(key)) return [key.getNumberIndexType() ?? key];
      const isLiteral = key.getSymbol()?.name === '__object';
      return isLiteral ? key.getProperties().map((part) => checker.getTypeOfSymbol(part)) : [key];
    };

    const withoutHash = (keys: readonly Type[]): Type | undefined =>
      keys
        .flatMap(partsOf)
        .flatMap((part) => types.variants(part))
        .find((part) => has(part, ['equals']) && !isValueObject(part));

    const byValueOf = (options: TSESTree.Node | undefined): 'unset' | 'true' | 'other' => {
      // A sorted join matches keys by their order.
      if (options && types.mayHaveProperty(options, 'sorted')) return 'other';
      if (!options || !types.mayHaveProperty(options, 'byValue')) return 'unset';
      const type = types.memberOf(types.typeOf(options), 'byValue');
      return type && checker.typeToString(type) === 'true' ? 'true' : 'other';
    };

    const check = (method: MethodCall, [keyPlaces, optionsPlace]: Places): void => {
      const { call, name, object, property, args } = method;
      const isCallback = (node?: TSESTree.Node): boolean =>
        !!node && types.typeOf(node).getCallSignatures().length > 0;
      const keys = keyPlaces.map((place) => args[place]).filter(isCallback);
      if (keys.length === 0 && !['unique', 'dedup'].includes(name) && keyPlaces.length > 0) return;
      const hasOptionsFirst = keys.length === 0 && keyPlaces.length > 0 && args.length < 2;
      const options = optionsPlace === undefined ? undefined : args[hasOptionsFirst ? 0 : optionsPlace];
      const byValue = byValueOf(options);
      if (byValue === 'other' || args.some((arg) => is(arg, 'SpreadElement'))) return;

      const keyTypes =
        keys.length > 0
          ? types.awaited(keys.flatMap((key) => types.resultsOf(key)))
          : types.elementsOf(object);
      const node = keys[0] ?? property;
      const report = (messageId: Message, type?: Type): void => {
        const data = { name, type: type?.aliasSymbol?.name ?? type?.getSymbol()?.name ?? 'this type' };
        const canFix = messageId !== 'noHash' && optionsPlace !== undefined && !options;
        const suggest = canFix
          ? [{ messageId: 'byValue' as const, fix: appendArgument(context, call, '{ byValue: true }') }]
          : [];
        const id = optionsPlace === undefined && messageId !== 'noHash' ? 'noOption' : messageId;
        context.report({ node, messageId: id, data, suggest });
      };

      const unhashable = withoutHash(keyTypes);
      if (unhashable) return report('noHash', unhashable);
      if (byValue === 'true') return;
      if (keys.some((key) => givesNewObjects(context, types, key))) return report('identity');
      const valueObject = keyTypes.find(isValueObject);
      if (valueObject) return report('equal', valueObject);
      // A union with new objects may be meant only to add them.
      const sides = keyPlaces.length === 0 && name !== 'union' ? [object, ...args.slice(0, 1)] : [object];
      if (keys.length === 0 && hasNewElements(context, types, sides)) report('elements');
    };

    const checkKeyOption = (options: TSESTree.Node | undefined): void => {
      if (!is(options, 'ObjectExpression') || byValueOf(options) !== 'unset') return;
      for (const option of options.properties) {
        const isKey = is(option, 'Property') && is(option.key, 'Identifier') && option.key.name === 'key';
        if (isKey && givesNewObjects(context, types, option.value))
          context.report({ node: option.value, messageId: 'identity' });
      }
    };

    return {
      CallExpression(node) {
        const method = methodCall(node);
        if (!method) return;
        const { name, object } = method;
        if (WITH_KEYS.has(name) && types.isSequence(object)) check(method, WITH_KEYS.get(name)!);
        else if (AGGREGATES.has(name) && has(types.typeOf(object), ['countDistinct', 'quantile']))
          check(method, AGGREGATES.get(name)!);
        else if (name === 'walk' && types.isSequenceClass(object)) checkKeyOption(method.args[2]);
        else if (STAGES.has(name) && has(types.typeOf(object), [...STAGES.keys()]))
          check(method, STAGES.get(name)!);
        else if (WITH_KEY_OPTION.includes(name) && types.isAsyncSequence(object))
          checkKeyOption(method.args[1]);
      },
    };
  },
};
