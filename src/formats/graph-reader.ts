import { InputError, type Warn } from '../fault'
import { MAX_EDGES, MAX_VERTICES } from '../puzzles/colouring/colouring'
import { consecutive } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { counted, formatNumber } from '../words'
import type { SourceFile } from './file'
import { accountFor, type Ledger } from './ledger'
import { mentionOfLine, numberIn, wordsByLine, type WordLine } from './word-lines'

/** A DIMACS graph. Some files list each edge in both directions, and their headers count either way. */
export function readGraph(file: SourceFile, warn: Warn): Puzzle {
  const [header, ...rows] = wordsByLine(file).filter(({ words }) => !isComment(words[0]))
  if (header?.words[0].toLowerCase() !== 'p' || !/^(edges?|col)$/i.test(header.words[1] ?? '')) {
    throw new InputError('expected the header "p edge VERTICES EDGES"', { line: header?.line ?? 1 })
  }
  const size = numberIn(header.words[2], 0, MAX_VERTICES, 'a number of vertices', header.line)
  const declared = numberIn(header.words[3], 0, 2 * MAX_EDGES, 'a number of edges', header.line)
  const edgeRows = rows.filter((row) => !isVertexValue(row))
  const edges = accountFor(edgeRows, mentionOfLine(file), warn, (ledger) => edgesIn(ledger, size))
  if (![edgeRows.length, edges.length, 2 * edgeRows.length].includes(declared) || edges.length > MAX_EDGES) {
    throw new InputError(
      `the header declares ${counted(declared, 'edge')}, but the file has ${formatNumber(edgeRows.length)}`,
      { line: header.line },
    )
  }
  // These come by the thousand, so each kind gets one remark.
  const leaveOut = (lines: WordLine[], what: string, why: string): void => {
    if (lines.length === 0) return
    const others = lines.length > 1 ? `, here and on ${counted(lines.length - 1, 'more line')}` : ''
    warn({ file: file.name, line: lines[0].line, message: `${what} is left out${others}: ${why}` })
  }
  leaveOut(hasMore([header], 4), 'what follows the number of edges', 'a header ends there')
  leaveOut(rows.filter(isVertexValue), 'the value of a vertex', 'each vertex gets one colour')
  leaveOut(hasMore(edgeRows, 3), 'what follows the two vertices', 'an edge only asks for different colours')
  return newPuzzle('colouring', {
    vertices: consecutive(size, 1).map((vertex) => ({ name: String(vertex) })),
    edges,
  })
}

const isComment = (word: string): boolean => /^[c%#]/i.test(word)

const isVertexValue = ({ words }: WordLine): boolean => words[0].toLowerCase() === 'n'

const hasMore = (lines: WordLine[], length: number): WordLine[] =>
  lines.filter(({ words }) => words.length > length && !isComment(words[length]))

function edgesIn(ledger: Ledger<WordLine>, size: number): { from: string; to: string }[] {
  const edges = new Map<number, { from: string; to: string }>()
  for (const row of ledger.unsettled) {
    const { line, words } = row
    if (words[0].toLowerCase() !== 'e') throw new InputError('expected an edge, as in "e 1 2"', { line })
    const [a, b] = [words[1], words[2]]
      .map((word) => numberIn(word, 1, size, 'a vertex', line))
      .sort((x, y) => x - y)
    if (a === b) ledger.leaveOut(row, `it joins vertex ${a} to itself`)
    else edges.set(a * (size + 1) + b, { from: String(a), to: String(b) })
    ledger.use(row)
  }
  return [...edges.values()]
}
