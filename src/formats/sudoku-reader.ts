import { InputError } from '../fault'
import { upTo } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { MAX_SUDOKU_SIZE, sudokuRules } from '../puzzles/sudoku/sudoku'
import type { SourceFile } from './file'
import { readText } from './text'

const EMPTY = /^[.0_*?-]?$/

export interface SudokuCell {
  text: string
  line: number
}

/** A grid on one line or many, with or without rulings. Above 9, cells are letters or spaced numbers. */
export function readSudoku(file: SourceFile): Puzzle {
  // SadMan's files may go on with the state of a game in progress.
  const lines = readText(file)
    .replace(/^\[(?!puzzle\])[^]*/im, '')
    .split('\n')
  const rows = lines
    .map((text, index) => ({
      line: index + 1,
      words: text
        .replace(/(#|\/\/|\[).*/, '')
        .split(/[\s|,;!]+/)
        .filter(Boolean),
    }))
    .filter(({ words }) => !/^[-+=*]*$/.test(words.join('')) || /^\*+$/.test(words.join('')))
  const asWords = rows.flatMap(({ line, words }) => words.map((text) => ({ text, line })))
  const isSpaced = asWords.length >= 100 && asWords.every(({ text }) => text.length <= 2)
  if (rows.length > 1 && rows.every(({ words }) => words.join('').length === 81)) {
    throw new InputError(`this file holds ${rows.length} puzzles; put one in each file`, {
      line: rows[1].line,
    })
  }
  return sudokuOf(
    isSpaced
      ? asWords
      : asWords.flatMap(({ text, line }) => [...text].map((character) => ({ text: character, line }))),
  )
}

export function sudokuOf(cells: readonly SudokuCell[]): Puzzle {
  const size = Math.sqrt(cells.length)
  if (!Number.isInteger(size) || size < 4 || size > MAX_SUDOKU_SIZE) {
    throw new InputError(`there are ${cells.length} cells, which is no square from 4×4 to 25×25`, {
      line: cells.at(-1)?.line ?? 1,
    })
  }
  const hasDigits = cells.some(({ text }) => /[1-9]/.test(text))
  // A hexadecimal grid counts from 0, and marks its empty cells in another way.
  const fromZero = size === 16 && ['0', '.'].every((mark) => cells.some(({ text }) => text === mark))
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
    givens: upTo(size).map((row) => values.slice(row * size, (row + 1) * size)),
  })
}
