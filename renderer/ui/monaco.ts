import * as monaco from 'monaco-editor/editor/editor.api'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import 'monaco-editor/features/bracketMatching/register'
import 'monaco-editor/features/clipboard/register'
import 'monaco-editor/features/codicon/register'
import 'monaco-editor/features/comment/register'
import 'monaco-editor/features/contextmenu/register'
import 'monaco-editor/features/find/register'
import 'monaco-editor/features/hover/register'
import 'monaco-editor/features/linesOperations/register'
import 'monaco-editor/features/suggest/register'
import 'monaco-editor/features/toggleTabFocusMode/register'
import 'monaco-editor/features/wordOperations/register'
import { infixWords, spellings } from '@engine/window/logic'

self.MonacoEnvironment = { getWorker: () => new EditorWorker() }

const WORD = /[\p{L}\p{N}_]+/u
const MINIZINC_KEYWORDS =
  'ann annotation any array bool case constraint diff div else elseif endif enum false float function if in include int intersect let list maximize minimize mod not of opt output par predicate record satisfy set solve string subset superset symdiff test then true tuple type union var where xor'
const VERILOG_KEYWORDS =
  'always always_comb always_ff always_latch and assign automatic begin bit buf case casex casez default else end endcase endfunction endgenerate endmodule endtask enum for function generate genvar if initial inout input int integer localparam logic module nand negedge nor not or output packed parameter posedge reg signed struct task tri typedef unique wire xnor xor'

const wordsOr = (keywords: string[]): monaco.languages.IMonarchLanguage => ({
  unicode: true,
  keywords,
  tokenizer: {
    root: [
      [/\d+\b/, 'number'],
      [WORD, { cases: { '@keywords': 'keyword', '@default': '' } }],
      [/\\[a-zA-Z]+|[^\s()[\]{},;]/, 'keyword'],
    ],
  },
})

function define(
  id: string,
  lineComment: string,
  grammar: monaco.languages.IMonarchLanguage,
  ...first: monaco.languages.IMonarchLanguageRule[]
): void {
  monaco.languages.register({ id })
  monaco.languages.setMonarchTokensProvider(id, {
    ...grammar,
    tokenizer: { ...grammar.tokenizer, root: [...first, ...grammar.tokenizer.root] },
  })
  monaco.languages.setLanguageConfiguration(id, {
    comments: { lineComment },
    brackets: [
      ['(', ')'],
      ['{', '}'],
      ['[', ']'],
    ],
    wordPattern: new RegExp(WORD, 'gu'),
  })
}

function withBlockComments(keywords: string): monaco.languages.IMonarchLanguage {
  const grammar = wordsOr(keywords.split(' '))
  grammar.tokenizer.comment = [
    [/\*\//, 'comment', '@pop'],
    [/./, 'comment'],
  ]
  return grammar
}

define(
  'logic',
  '#',
  { ...wordsOr(Object.values(spellings).flat()), ignoreCase: true },
  [/#.*/, 'comment'],
  [/"[^"]*"/, 'string'],
  // `v` and `nand` are names, unless an operand follows.
  [new RegExp(`(?:${[...infixWords.keys()].join('|')})(?=\\s+[\\p{L}\\p{N}("!~¬−]|\\s*\\()`, 'u'), 'keyword'],
  [/[\p{L}\p{N}_]+\p{M}[\p{L}\p{M}\p{N}_]*/u, ''],
)
define(
  'mzn',
  '%',
  withBlockComments(MINIZINC_KEYWORDS),
  [/%.*/, 'comment'],
  [/\/\*/, 'comment', '@comment'],
  [/"(\\.|[^"\\])*"/, 'string'],
)
define(
  'verilog',
  '//',
  withBlockComments(VERILOG_KEYWORDS),
  [/\/\/.*/, 'comment'],
  [/\/\*/, 'comment', '@comment'],
  [/"(\\.|[^"\\])*"|[`$]\w+/, 'string'],
  [/\d*'[\w?]+/, 'number'],
)
define(
  'cnf',
  'c',
  {
    tokenizer: {
      root: [
        [/^p.*|^[xh]/, 'keyword'],
        [/-\d+/, 'number'],
        [/\b0\b/, 'comment'],
        [/\d+/, ''],
      ],
    },
  },
  [/^\s*c.*/, 'comment'],
)
define('clauses', '#', { tokenizer: { root: [[/[∨¬⊥]/, 'keyword']] } }, [/^#.*/, 'comment'])

/** Monaco cannot read CSS variables, so its theme is made anew from the design tokens. */
export function applyTheme(isDark: boolean): void {
  const style = getComputedStyle(document.documentElement)
  const token = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  const rules = Object.entries({ comment: 'muted', keyword: 'accent', number: 'good', string: 'warn' }).map(
    ([kind, name]) => ({ token: kind, foreground: token(name) }),
  )
  const colors = {
    'editor.background': token('surface'),
    'editor.foreground': token('text'),
    'editorLineNumber.foreground': token('muted'),
  }
  monaco.editor.defineTheme('clausework', { base: isDark ? 'vs-dark' : 'vs', inherit: true, rules, colors })
  monaco.editor.setTheme('clausework')
}

void document.fonts.load('13px "JetBrains Mono Variable"').then(monaco.editor.remeasureFonts)

export { monaco }
