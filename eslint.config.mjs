import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The engine's folders, lowest first. A folder imports only from the rows above its own. */
const layers = [
  ['cnf'],
  ['sat'],
  ['formula', 'circuit', 'csp'],
  ['textbook', 'puzzles', 'formats'],
  ['documents', 'problems', 'handouts'],
  ['jobs', 'library'],
  ['window'],
]

/** The imports within a row: a file is read into a puzzle, formulas and circuits become each other, and a converted file is edited. */
const withinRow = { formats: ['puzzles'], circuit: ['formula'], problems: ['documents'] }

/** The rule for imports sees only declarations, so `import()` needs one of its own. */
const restrictImports = (files, patterns) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
        message,
      })),
    ],
  },
})

const noPlatform = {
  regex: '^(node:|electron$|vue$|pinia$)|/(main|preload|renderer)/',
  message: 'The engine is plain TypeScript: no Node, Electron or Vue.',
}

const engineLayers = layers.flatMap((row, height) =>
  row.map((folder) => {
    const allowed = [folder, ...(withinRow[folder] ?? [])]
    const barred = layers
      .slice(height)
      .flat()
      .filter((other) => !allowed.includes(other))
    const upwards = {
      regex: `^(@engine/|(\\.\\./)+)(${barred.join('|')})/`,
      message: `src/${folder} imports only from the layers below it.`,
    }
    return restrictImports([`src/${folder}/**`], barred.length > 0 ? [noPlatform, upwards] : [noPlatform])
  }),
)

export default defineConfig(
  // A build leaves a copy of its configuration here for a moment, and may be running beside the linter.
  { ignores: ['out', 'dist', 'test-results', 'electron.vite.config.*.mjs'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      'vue/multi-word-component-names': 'off',
      'vue/require-default-prop': 'off',
      'vue/no-v-html': 'error',
    },
  },
  {
    files: ['renderer/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{src,main,preload,renderer,bench}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['bin/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  engineLayers,
  restrictImports(
    ['src/window/**'],
    [
      noPlatform,
      {
        regex: '/sat/|/jobs/(questions|team)/',
        allowTypeImports: true,
        message: 'The window never runs a solver.',
      },
    ],
  ),
  restrictImports(
    ['renderer/**'],
    [
      { regex: '^(node:|electron$)|/main/', message: 'The window reaches the system through its Host.' },
      { regex: '^@engine/(?!window/)|/src/', message: 'The window reaches the engine through src/window.' },
    ],
  ),
)
