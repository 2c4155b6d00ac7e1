import { InputError, type Fault, type Warn } from '../fault'
import { MAX_EDGES, MAX_VERTICES } from '../puzzles/colouring/colouring'
import { upTo } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { MAX_NUMBER } from '../puzzles/rules/fields'
import { MAX_TASKS } from '../puzzles/schedule/schema'
import { counted, formatNumber } from '../words'
import type { SourceFile } from './file'
import { readJsonDocument } from './json-document'
import { puzzleFormat } from './puzzle-document'
import { readSudoku } from './sudoku-reader'
import { readText } from './text'

type PuzzleReader = (file: SourceFile, warn: Warn) => Puzzle | Promise<Puzzle>

const readTable: PuzzleReader = async (file, warn) =>
  (await import('./spreadsheet/puzzle-sheet')).readPuzzleSheet(file, warn)

/** The file types that hold a puzzle. */
export const puzzleReaders: Record<string, PuzzleReader> = {
  cwp: (file) => readJsonDocument(puzzleFormat, file),
  col: readGraph,
  sdk: readSudoku,
  csv: readTable,
  tsv: readTable,
  xlsx: readTable,
  jobshop: readJobShop,
}

function wordsByLine(file: SourceFile): { line: number; words: string[] }[] {
  return readText(file)
    .split('\n')
    .map((text, index) => ({ line: index + 1, words: text.trim().split(/\s+/) }))
    .filter(({ words }) => words[0] !== '')
}

function numberIn(word: string | undefined, least: number, most: number, what: string, line: number): number {
  if (word !== undefined && /^\d+$/.test(word) && Number(word) >= least && Number(word) <= most)
    return Number(word)
  throw new InputError(
    `expected ${what} from ${least} to ${formatNumber(most)}${word ? `, not "${word.slice(0, 24)}"` : ''}`,
    { line },
  )
}

/** A DIMACS graph. Some files list each edge in both directions, and their headers count either way. */
function readGraph(file: SourceFile, warn: (fault: Fault) => void): Puzzle {
  const [header, ...rows] = wordsByLine(file).filter(({ words }) => !/^[c%#]/i.test(words[0]))
  if (header?.words[0].toLowerCase() !== 'p' || !/^(edges?|col)$/i.test(header.words[1] ?? '')) {
    throw new InputError('expected the header "p edge VERTICES EDGES"', { line: header?.line ?? 1 })
  }
  const size = numberIn(header.words[2], 0, MAX_VERTICES, 'a number of vertices', header.line)
  const declared = numberIn(header.words[3], 0, 2 * MAX_EDGES, 'a number of edges', header.line)
  const edges = new Map<number, { from: string; to: string }>()
  const edgeRows = rows.filter(({ words }) => words[0].toLowerCase() !== 'n')
  for (const { line, words } of edgeRows) {
    if (words[0].toLowerCase() !== 'e') throw new InputError('expected an edge, as in "e 1 2"', { line })
    const [a, b] = [words[1], words[2]]
      .map((word) => numberIn(word, 1, size, 'a vertex', line))
      .sort((x, y) => x - y)
    if (a === b) warn({ file: file.name, line, message: `the edge from vertex ${a} to itself is ignored` })
    else edges.set(a * (size + 1) + b, { from: String(a), to: String(b) })
  }
  if (![edgeRows.length, edges.size, 2 * edgeRows.length].includes(declared) || edges.size > MAX_EDGES) {
    throw new InputError(
      `the header declares ${counted(declared, 'edge')}, but the file has ${formatNumber(edgeRows.length)}`,
      { line: header.line },
    )
  }
  return newPuzzle('colouring', {
    vertices: upTo(size, 1).map((vertex) => ({ name: String(vertex) })),
    edges: [...edges.values()],
  })
}

/** OR-Library: "jobs machines", then for each job its pairs of machine and duration. A title may come first. */
function readJobShop(file: SourceFile): Puzzle {
  const lines = wordsByLine(file).filter(({ words }) => !/^[#+]/.test(words[0]))
  const [header, ...jobs] = lines.slice(
    Math.max(
      0,
      lines.findIndex(({ words }) => words.every((word) => /^\d+$/.test(word))),
    ),
  )
  if (header?.words.length !== 2)
    throw new InputError('expected the numbers of jobs and machines', { line: header?.line ?? 1 })
  const jobCount = numberIn(header.words[0], 1, MAX_TASKS, 'a number of jobs', header.line)
  const machineCount = numberIn(
    header.words[1],
    1,
    Math.floor(MAX_TASKS / jobCount),
    'a number of machines',
    header.line,
  )
  if (jobs.length !== jobCount)
    throw new InputError(`the header declares ${counted(jobCount, 'job')}, but the file has ${jobs.length}`, {
      line: header.line,
    })
  const tasks = jobs.flatMap(({ line, words }, job) => {
    if (words.length !== 2 * machineCount)
      throw new InputError(
        `expected ${machineCount} pairs of machine and duration, not ${counted(words.length, 'number')}`,
        { line },
      )
    return upTo(machineCount).map((step) => ({
      name: `J${job + 1}.${step + 1}`,
      machine: `M${numberIn(words[2 * step], 0, machineCount, 'a machine', line)}`,
      duration: numberIn(words[2 * step + 1], 0, MAX_NUMBER, 'a duration', line),
      after: step > 0 ? [`J${job + 1}.${step}`] : [],
    }))
  })
  return newPuzzle('schedule', { tasks })
}
