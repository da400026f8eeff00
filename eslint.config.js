import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import seqwise from 'seqwise/eslint';
import typescript from 'typescript-eslint';

const forbidImports = (files, group, ignores = []) => ({
  files,
  ignores,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group, message: 'Imports point one way: see docs/architecture.md.' }] },
    ],
  },
});
const front = ['**/seq', '**/cursor', '**/index', '**/async/*', '**/collections/*', '**/uint/*'];

export default defineConfig(
  globalIgnores(['dist', 'coverage']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { ignores: ['lib/**'], languageOptions: { globals: globals.node } },
  {
    files: ['lib/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: 'error',
    },
  },
  {
    files: ['docs/examples/*.js'],
    extends: [seqwise.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
  },
  forbidImports(['lib/*.ts'], ['**/async/*', '**/collections/*', '**/uint/*'], ['lib/index.ts']),
  forbidImports(['lib/{stages,sources,terminals}/*.ts'], front),
  forbidImports(['lib/{core,compile}/*.ts'], [...front, '**/stages/*', '**/sources/*', '**/terminals/*']),
);
