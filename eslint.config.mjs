import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The folders of lib/, from the top. Each may import only those below it.
const LAYERS = [
  'entries',
  'api',
  'addon',
  'analyzer',
  'columns',
  'kernels',
  'totals',
  'text',
  'errors',
  'core',
  'types',
];

// The same inside lib/analyzer, whose other files are below all of these.
const ANALYZER = [
  'inference',
  'sign',
  'compiled',
  'routes',
  'comparisons',
  'predicates',
  'own-sign',
  'plan',
  'known',
];

const NO_INFERENCE = {
  regex: '(^|/)inference(/|$)',
  message: 'Only an entry that guesses may import inference/, to hand it to the analyzer.',
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function restrict(layer, files, ...more) {
  const above = LAYERS.slice(0, LAYERS.indexOf(layer)).join('|');
  return forbid(
    [files],
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `lib/${layer} may only import downward.` },
    ...(layer === 'addon' ? [] : [{ regex: '^[^.]', message: 'The pure entry needs no Node.' }]),
    ...more,
  );
}

function restrictInAnalyzer(files, above) {
  const message = `lib/analyzer/${files} may not import ${above.join(', ')}.`;
  const regex = `^\\.\\.?/(${above.join('|')})(/|$)`;
  const patterns = above.length > 0 ? [{ regex, message }] : [];
  return restrict('analyzer', `lib/analyzer/${files}`, ...patterns);
}

const importsRunDown = [
  ...LAYERS.slice(1).map((layer) => restrict(layer, `lib/${layer}/**`, NO_INFERENCE)),
  restrict('addon', 'lib/addon/{analyzer,host}.ts'),
  forbid(['lib/entries/{strict*,common}.ts'], NO_INFERENCE, {
    regex: '^\\./(index|native|pure|values|pure-columns)$',
    message: 'That would bring inference/ into the strict entry.',
  }),
  restrictInAnalyzer('*.ts', ANALYZER),
  ...ANALYZER.map((part, depth) => restrictInAnalyzer(`${part}{.ts,/*}`, ANALYZER.slice(0, depth))),
  {
    files: ['lib/**'],
    ignores: ['lib/analyzer/inference/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "MemberExpression[object.object.name='Function'][property.name='toString']",
          message: "Only inference/ may read a function's source.",
        },
      ],
    },
  },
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
