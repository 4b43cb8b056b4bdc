import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/build', 'dist'] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  {
    // Tests have no type annotations, so the rules that need types are for the source alone.
    files: ['{lib,bench,scripts,examples}/**/*.ts'],
    extends: [
      typescript.configs.strictTypeCheckedOnly,
      typescript.configs.stylisticTypeCheckedOnly,
    ],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'scripts/tsconfig.json'] } },
    rules: {
      // Codes are computed without branches, and methods are always called with their receiver.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
