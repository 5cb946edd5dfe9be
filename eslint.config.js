import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const layers = ['base', 'known', 'checker', 'generic', 'api'];

/** A folder of `types/` imports only from those before it. */
const importsOf = (layer, index) => ({
  files: [`types/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: layers.slice(index + 1).map((later) => ({
          regex: `^(\\.\\./)+${later}/`,
          message: `types/${layer} comes before types/${later}.`,
        })),
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['**/build', 'dist']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: [
          'tsconfig.json',
          'tsconfig.dev.json',
          'bench/tsconfig.json',
          'playground/tsconfig.json',
        ],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      // Messages and reports are full of indices and counts.
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        {
          allowAny: false,
          allowBoolean: false,
          allowNever: false,
          allowNullish: false,
          allowNumber: true,
          allowRegExp: false,
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  layers.map(importsOf),
  {
    files: ['types/base/**/*.ts', 'types/known/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(Called$|Lazy)/]',
          message: 'Results on known types are plain: steer the compiler from generic/ or api/.',
        },
      ],
    },
  },
  {
    files: ['test/**/*.ts', 'test-d/**/*.ts'],
    rules: {
      // The wrong call below the comment is its own description.
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
      // `expect(() => call()).toThrow()` and `expectType<undefined>(call())`.
      '@typescript-eslint/no-confusing-void-expression': 'off',
    },
  },
);
