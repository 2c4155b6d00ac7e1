// Tables that call the cells as a solution does. They fit every form.
import type { Variable } from '../../../csp/model'
import { InputError } from '../../../fault'
import { groupBy } from '../../../group-by'
import { finderOf, NameFinder } from '../../../puzzles/kept/name-finder'
import { quoted } from '../../spreadsheet/sheet'
import { placeOf, type Layout } from '../draft'
import { filled } from '../lines'

/** A line of names, and a line of their values. */
export const namesAcross: Layout = (lines, draft) => {
  const { variables } = draft.cells
  const names = finderOf(variables)
  const top = variables.length > 1 ? lines.findIndex((line) => filled(line).length > 1) : lines.length - 2
  const [headings, values, more] = lines.slice(Math.max(0, top))
  const known = headings.filter(({ text }) => names.has(text))
  if (!values || !names.has(headings[0].text) || 2 * known.length <= filled(headings).length) return false
  // "a, b" may be a name and its value, and a board's first row may spell names by chance.
  if (names.has(values[0].text) && more) return false
  if (more) throw new InputError('this lists several solutions; give one', placeOf(more[0]))
  for (const [at, heading] of headings.entries()) {
    const name = names.find(heading.text)
    if (name !== undefined) draft.read(draft.cells.placeNamed(name), values[at])
    else if (heading.text) draft.leaveOut('cell', heading, names)
    else draft.passOver(heading, [values[at]])
  }
  return true
}

/** "x[2,3]" stands in the row "x[2,*]", and "y[3]" in the row "y". */
const rowNameOf = (name: string): string => name.replace(/,[^,[]*\]$/, ',*]').replace(/\[[^,]*\]$/, '')

/** Each line has a name and its value, or the name of an array's row and its values. */
export const namesDown: Layout = (lines, draft) => {
  const { variables } = draft.cells
  const rows = new Map<string, readonly Variable[]>([
    ...groupBy(variables, ({ name }) => rowNameOf(name)),
    ...variables.map((variable) => [variable.name, [variable]] as const),
  ])
  const names = new NameFinder([...rows.keys()])
  const first = lines.findIndex((line) => names.has(line[0].text) && filled(line).length > 1)
  if (first < 0) return false
  const isHeading = (at: number): boolean =>
    at < first &&
    (filled(lines[at]).length < 2 || lines.slice(0, at).every((line) => filled(line).length < 2))
  for (const [at, [label, ...cells]] of lines.entries()) {
    const row = rows.get(names.find(label.text) ?? '')
    if (isHeading(at)) continue
    if (!row) {
      draft.leaveOut('cell', label, names)
      continue
    }
    row.forEach(({ index }, i) => cells[i] && draft.read(index, cells[i]))
    const [extra] = filled(cells.slice(row.length))
    if (extra) draft.remark(`${quoted(extra.text)} is left out: ${label.text} has no more cells`, extra)
  }
  return true
}
