import { InputError, type Warn } from '../fault'
import { consecutive } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { MAX_SUDOKU_SIZE, sudokuRules } from '../puzzles/sudoku/sudoku'
import { counted } from '../words'
import type { SourceFile } from './file'
import { accountFor } from './ledger'
import { readText } from './text'
import { mentionOfLine, type WordLine } from './word-lines'

const EMPTY = /^[.0_*?-]?$/

export interface SudokuCell {
  text: string
  line: number
}

/** A grid on one line or many, with or without rulings. Above 9, cells are letters or spaced numbers. */
export function readSudoku(file: SourceFile, warn: Warn): Puzzle {
  const rows = gridLines(file, warn)
  const asWords = rows.flatMap(({ line, words }) => words.map((text) => ({ text, line })))
  const isSpaced = asWords.length >= 100 && asWords.every(({ text }) => text.length <= 2)
  if (rows.length > 1 && rows.every(({ words }) => words.join('').length === 81)) {
    throw new InputError(`this file holds ${rows.length} puzzles; put one in each file`, {
      line: rows[1].line,
    })
  }
  const cells = isSpaced
    ? asWords
    : asWords.flatMap(({ text, line }) => [...text].map((character) => ({ text: character, line })))
  const puzzle = sudokuOf(cells)
  const size = Math.sqrt(cells.length)
  // A row that is one cell short and another that is one too long still make a square.
  for (const { line, words } of rows) {
    const length = isSpaced ? words.length : [...words.join('')].length
    if (length % size === 0 || size % length === 0) continue
    const message = `this line has ${counted(length, 'cell')}, but is read on in rows of ${size}`
    warn({ file: file.name, line, message })
    break
  }
  if (countsFromZero(cells))
    warn({ file: file.name, message: 'the grid has both "0" and ".", so 0 is read as 1, 1 as 2, and so on' })
  return puzzle
}

/** The lines that hold cells. SadMan's files may go on with other sections, such as the state of a game. */
function gridLines(file: SourceFile, warn: Warn): WordLine[] {
  const lines = readText(file)
    .split('\n')
    .map((text, index) => ({
      line: index + 1,
      words: text
        .replace(/(#|\/\/).*|^\s*\[puzzle\]/gi, '')
        .split(/[\s|,;!]+/)
        .filter(Boolean),
      opensSection: /^\[(?!puzzle\])/i.test(text),
    }))
  const end = lines.findIndex(({ opensSection }) => opensSection)
  const entered = end < 0 ? lines : lines.slice(0, end + 1)
  return accountFor(entered, mentionOfLine(file), warn, (ledger) =>
    entered.flatMap((entry) => {
      if (entry.opensSection) {
        ledger.leaveOut(entry, 'the grid ends before it, and nothing further is read')
        return []
      }
      const { line } = ledger.use(entry)
      const [cells, ...notes] = entry.words.join(' ').split('[')
      if (notes.length > 0) warn({ file: file.name, line, message: 'what follows "[" is left out' })
      const words = cells.split(' ').filter(Boolean)
      return isRuling(words.join('')) ? [] : { line, words }
    }),
  )
}

const isRuling = (text: string): boolean => /^[-+=*]*$/.test(text) && !/^\*+$/.test(text)

/** A hexadecimal grid counts from 0, and marks its empty cells in another way. */
const countsFromZero = (cells: readonly SudokuCell[]): boolean =>
  cells.length === 256 && ['0', '.'].every((mark) => cells.some(({ text }) => text === mark))

export function sudokuOf(cells: readonly SudokuCell[]): Puzzle {
  const size = Math.sqrt(cells.length)
  if (!Number.isInteger(size) || size < 4 || size > MAX_SUDOKU_SIZE) {
    throw new InputError(`there are ${cells.length} cells, which is no square from 4×4 to 25×25`, {
      line: cells.at(-1)?.line ?? 1,
    })
  }
  const hasDigits = cells.some(({ text }) => /[1-9]/.test(text))
  const fromZero = countsFromZero(cells)
  const values = cells.map(({ text, line }) => {
    if (EMPTY.test(text) && !(fromZero && text === '0')) return 0
    const written = /^\d+$/.test(text)
      ? Number(text)
      : /^[a-z]$/i.test(text)
        ? parseInt(text, 36) - (hasDigits ? 0 : 9)
        : NaN
    if (written + Number(fromZero) <= size) return written + Number(fromZero)
    if (/^x$/i.test(text)) return 0
    throw new InputError(`"${text}" is neither a value from 1 to ${size} nor "." for an empty cell`, { line })
  })
  return newPuzzle('sudoku', {
    size,
    rules: sudokuRules,
    givens: consecutive(size).map((row) => values.slice(row * size, (row + 1) * size)),
  })
}
