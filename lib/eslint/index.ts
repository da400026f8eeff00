// The ESLint plugin, for the mistakes that neither a type nor a check at run time can catch.
import type { Linter, Rule } from 'eslint';
import { noGroupAsPair } from './no-group-as-pair';
import { noIdentityKey } from './no-identity-key';
import { noKeyAsComparator } from './no-key-as-comparator';
import { noOptionAsValue } from './no-option-as-value';
import { noUnusedSeq } from './no-unused-seq';

export const meta: { name: string } = { name: 'seqwise' };

// ESLint's types know nothing of the nodes that typescript-eslint adds.
export const rules = {
  'no-group-as-pair': noGroupAsPair,
  'no-identity-key': noIdentityKey,
  'no-key-as-comparator': noKeyAsComparator,
  'no-option-as-value': noOptionAsValue,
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
