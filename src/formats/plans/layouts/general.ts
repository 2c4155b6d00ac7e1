// The blocks in which the general form draws a solution: each has a line of headings, and a label on each row.
import type { PuzzleOf } from '../../../puzzles/forms'
import { generalPicture } from '../../../puzzles/general/picture'
import { NameFinder } from '../../../puzzles/kept/name-finder'
import type { GridCell } from '../../../puzzles/picture'
import type { Layout } from '../draft'
import { filled, type Line } from '../lines'

interface Block {
  corner: NameFinder
  columns: NameFinder
  labels: string[]
  cells: GridCell[][]
}

function blocksOf(puzzle: PuzzleOf<'general'>): Block[] {
  const { rows = [], cells } = generalPicture(puzzle, [])
  const blocks: Block[] = []
  for (const [at, label] of rows.entries()) {
    if (cells[at][0]?.isHeading) {
      const columns = new NameFinder(cells[at].map(({ text }) => text))
      blocks.push({ corner: new NameFinder([label]), columns, labels: [], cells: [] })
    } else {
      blocks.at(-1)?.labels.push(label)
      blocks.at(-1)?.cells.push(cells[at])
    }
  }
  return blocks
}

const heads = ([corner, ...cells]: Line, block: Block): boolean =>
  block.corner.has(corner.text) &&
  filled(cells).length === block.columns.names.length &&
  new Set(
    filled(cells)
      .map(({ text }) => block.columns.placeOf(text))
      .filter((at) => at >= 0),
  ).size === block.columns.names.length

export const generalLayout =
  (puzzle: PuzzleOf<'general'>): Layout =>
  (lines, draft) => {
    const unseen = blocksOf(puzzle)
    let current: { block: Block; heading: Line; labels: NameFinder } | undefined
    for (const line of lines) {
      const next = unseen.findIndex((block) => heads(line, block))
      if (next >= 0) {
        const [block] = unseen.splice(next, 1)
        current = { block, heading: line, labels: new NameFinder(block.labels) }
        continue
      }
      if (!current) continue
      const { block, heading, labels } = current
      const row = block.cells[labels.placeOf(line[0].text)]
      if (!row) draft.leaveOut('row', line[0], labels)
      for (const [at, cell] of row ? [...line.entries()].slice(1) : []) {
        const name = row[block.columns.placeOf(heading[at].text)]?.variable
        if (name !== undefined) draft.read(draft.cells.placeNamed(name), cell)
        else if (cell.text) draft.remark('a value that has no heading is left out', cell)
      }
    }
    return current !== undefined
  }
