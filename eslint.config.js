import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import seqwise from 'seqwise/eslint';
import typescript from 'typescript-eslint';

/** Each folder may import only those before it. */
const LAYERS = ['core/', 'option.ts', 'engine/', 'sources/', 'stages/', 'terminals/'];
const ASYNC_LAYERS = ['engine/', 'sources/', 'stages/', 'terminals/'];
const FRONT = ['seq', 'cursor', 'group', 'iterator', 'index', 'small-script'];
const EXTRAS = ['aggregate/', 'async/', 'collections/', 'ready-made/', 'uint/', 'eslint/'];

/** Matches an import of any of `names`, which stand `ups` folders above the file. */
function importOf(ups, names) {
  const targets = names.map((name) => (name.endsWith('/') ? name : `${name.replace('.ts', '')}$`));
  const regex = `^${ups ? `(\\.\\./){${ups}}` : '\\./'}(${targets.join('|')})`;
  return { regex, message: 'Imports point one way: see docs/architecture.md.' };
}

const forbidding = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const importRules = [
  forbidding('lib/{seq,cursor,group,iterator,types}.ts', importOf(0, EXTRAS)),
  ...LAYERS.map((layer, i) => {
    const later = [...LAYERS.slice(i + 1), ...FRONT, ...EXTRAS];
    return layer.endsWith('/')
      ? forbidding(`lib/${layer}*.ts`, importOf(1, later))
      : forbidding(`lib/${layer}`, importOf(0, later));
  }),
  // Some async operators have a folder of their own.
  ...ASYNC_LAYERS.flatMap((layer, i) =>
    ['*.ts', '*/*.ts'].map((files, depth) => {
      const later = ASYNC_LAYERS.slice(i + 1);
      return forbidding(
        `lib/async/${layer}${files}`,
        importOf(depth + 1, [...later, 'async-seq', 'cursor']),
        importOf(depth + 2, [...FRONT, ...EXTRAS]),
      );
    }),
  ),
  // They use only what any user's stage could.
  forbidding('lib/ready-made/*.ts', importOf(1, [...LAYERS.slice(2), ...FRONT, ...EXTRAS])),
  forbidding('lib/{aggregate,async,collections,uint}/*.ts', importOf(1, [...EXTRAS, 'index'])),
];

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', 'docs/site/.vitepress/{cache,.temp}']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-sequences': ['error', { allowInParentheses: false }],
      // Prettier decides where lines break.
      'no-unexpected-multiline': 'off',
    },
  },
  { ignores: ['lib/**'], languageOptions: { globals: globals.node } },
  {
    files: ['lib/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: 'error',
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
  {
    files: ['docs/examples/*.js', 'spec/**/*.ts'],
    extends: [seqwise.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['spec/**/*.{spec,browser,db,install}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'node:child_process', message: 'Use spec/support/child.ts, which sets a timeout.' },
      ],
    },
  },
  // These files are only compiled.
  { files: ['spec/types/*.types.ts'], rules: { 'seqwise/no-unused-seq': 'off' } },
  {
    files: ['docs/site/**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    // Visitors' values stay text.
    rules: { 'vue/no-v-html': 'error' },
  },
  importRules,
);
