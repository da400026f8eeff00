// The ESLint plugin, for the mistakes that neither a type nor a check at run time can catch.
import type { Linter, Rule } from 'eslint';
import { noGroupAsPair } from './no-group-as-pair';
import { noIdentityKey } from './no-identity-key';
import { noKeyAsComparator } from './no-key-as-comparator';
import { noMapAsObject } from './no-map-as-object';
import { noNullishMax } from './no-nullish-max';
import { noOptionAsValue } from './no-option-as-value';
import { noPageWithoutNext } from './no-page-without-next';
import { noStateFromBack } from './no-state-from-back';
import { noUnawaitedPromise } from './no-unawaited-promise';
import { noUnusedSeq } from './no-unused-seq';

export const meta: { name: string } = { name: 'seqwise' };

// ESLint's types know nothing of the nodes that typescript-eslint adds.
export const rules = {
  'no-group-as-pair': noGroupAsPair,
  'no-identity-key': noIdentityKey,
  'no-key-as-comparator': noKeyAsComparator,
  'no-map-as-object': noMapAsObject,
  'no-nullish-max': noNullishMax,
  'no-option-as-value': noOptionAsValue,
  'no-page-without-next': noPageWithoutNext,
  'no-state-from-back': noStateFromBack,
  'no-unawaited-promise': noUnawaitedPromise,
  'no-unused-seq': noUnusedSeq,
} as unknown as Record<string, Rule.RuleModule>;

const recommended: Linter.Config = {
  name: 'seqwise/recommended',
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`seqwise/${name}`, 'error'])),
};

export const configs: { recommended: Linter.Config } = { recommended };

const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = { meta, rules, configs };
recommended.plugins = { seqwise: plugin };

export default plugin;
