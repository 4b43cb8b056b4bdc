import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The folders of lib/, from the top. Each may import only those below it.
const LAYERS = ['api', 'addon', 'analyzer', 'columns', 'kernels', 'text', 'core'];

const importsRunDown = LAYERS.map((layer, depth) => {
  const above = ['index', 'native', 'pure', ...LAYERS.slice(0, depth)].join('|');
  const patterns = [
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `lib/${layer} may only import downward.` },
    ...(layer === 'addon' ? [] : [{ regex: '^[^.]', message: 'The pure entry needs no Node.' }]),
  ];
  return {
    files: [`lib/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['**/build', 'dist'] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  importsRunDown,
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
      '@typescript-eslint/prefer-literal-enum-member': ['error', { allowBitwiseExpressions: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
