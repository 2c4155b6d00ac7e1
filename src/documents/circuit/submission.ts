// A submission as a document, with the question by which it was marked.
import type { Drawing } from '../../circuit/drawing/drawing'
import type { Direction } from '../../circuit/drawing/ports'
import type { CheckSettings } from '../../circuit/settings'
import { ask, setFormula, setTable } from './check'
import { adopt, renameCircuit } from './circuits'
import { pairByHand, setMatch } from './pairs'

const labelled = (drawing: Drawing, name: string): Drawing => ({
  ...renameCircuit(drawing, drawing.main, name),
  other: undefined,
  check: {},
})

export function besideReference(
  reference: Drawing,
  submission: Drawing,
  match: CheckSettings['match'] = 'name',
  pairs: readonly { direction: Direction; reference: string; submission: string }[] = [],
): Drawing {
  const both = adopt(labelled(reference, 'Reference'), 1, labelled(submission, 'Submission'))
  return pairs.reduce(
    (drawing, pair) => pairByHand(drawing, pair.direction, pair.reference, pair.submission),
    setMatch(both, match),
  )
}

/** Without a table or formulas, it stands alone. */
export function withCheck(submission: Drawing, { table, formulas }: CheckSettings = {}): Drawing {
  const drawing = labelled(submission, 'Submission')
  if (table) return ask(setTable(drawing, table), 'table')
  if (!formulas) return drawing
  return formulas.reduce(
    (own, { output, formula }) => setFormula(own, output, formula),
    ask(drawing, 'formulas'),
  )
}
