import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The folders of lib/, from the top. Each may import only those below it.
const LAYERS = ['api', 'addon', 'analyzer', 'columns', 'kernels', 'text', 'core'];

function restrict(layer, files, ...more) {
  const above = ['index', 'native', 'pure', ...LAYERS.slice(0, LAYERS.indexOf(layer))].join('|');
  const patterns = [
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `lib/${layer} may only import downward.` },
    ...(layer === 'addon' ? [] : [{ regex: '^[^.]', message: 'The pure entry needs no Node.' }]),
    ...more,
  ];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

// The same inside lib/analyzer, whose other files are below all of these.
const ANALYZER = [
  'sign',
  'compiled',
  'routes',
  'comparisons',
  'plan',
  'inference',
  'predicates',
  'known',
];

function restrictInAnalyzer(files, above) {
  const message = `lib/analyzer/${files} may not import ${above.join(', ')}.`;
  const regex = `^\\.\\.?/(${above.join('|')})(/|$)`;
  const patterns = above.length > 0 ? [{ regex, message }] : [];
  return restrict('analyzer', `lib/analyzer/${files}`, ...patterns);
}

const importsRunDown = [
  ...LAYERS.map((layer) => restrict(layer, `lib/${layer}/**`)),
  restrictInAnalyzer('*.ts', ANALYZER),
  ...ANALYZER.map((part, depth) => restrictInAnalyzer(`${part}{.ts,/*}`, ANALYZER.slice(0, depth))),
];

export default defineConfig(
  { ignores: ['**/build', 'dist'] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  importsRunDown,
  // Tests have classes of every style, and of some only the name matters.
  {
    files: ['test/**'],
    rules: {
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/class-literal-property-style': 'off',
    },
  },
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
