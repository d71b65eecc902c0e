import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importOrder } from './.config/import-order.js';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const electron = { regex: '^electron(/|$)', message: 'Only src-main/hosts/electron may import Electron.' };
const renderer = { regex: '/src-renderer/', message: 'Imports point towards solver/.' };
const sqlite = {
  regex: '^better-sqlite3',
  allowTypeImports: true,
  message: 'Use store/sqlite.ts: it picks the build that this runtime can load.',
};
const node = { regex: '^node:', message: 'This code also runs where Node does not.' };

export default defineConfig(
  { ignores: ['dist', 'release', 'coverage'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['solver/**', 'src-main/**', 'src-renderer/**'],
    plugins: { dewline: { rules: { 'import-order': importOrder } } },
    rules: {
      'dewline/import-order': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['solver/**'],
    rules: {
      ...forbid(electron, renderer, node, {
        regex: '/src-main/|^better-sqlite3|^svelte',
        message: 'The solver is a library that knows nothing of the application.',
      }),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'],
    },
  },
  { files: ['src-main/**'], rules: forbid(electron, renderer, sqlite) },
  {
    files: ['src-main/**'],
    ignores: ['src-main/network/**'],
    rules: { 'no-restricted-globals': ['error', { name: 'fetch', message: 'Only src-main/network goes online.' }] },
  },
  { files: ['src-main/hosts/electron/**'], rules: forbid(renderer, sqlite) },
  {
    files: ['src-renderer/**'],
    rules: forbid(electron, node, sqlite, {
      regex: '/src-main/',
      allowTypeImports: true,
      message: 'The window knows only the types of the api.',
    }),
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
