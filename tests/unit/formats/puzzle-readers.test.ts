// Each meaningful element of a file is changed or removed in turn. The model must change, or the reader must speak.
import { InputError } from '@engine/fault'
import { typeNamed } from '@engine/formats/file-types'
import { translate } from '@engine/puzzles/translate'
import { describe, expect, it } from 'vitest'
import { saved, smallPuzzles, variantPuzzles } from '../../support/puzzles'

async function read(format, content) {
  const remarks = []
  const warn = ({ line, message }) => void remarks.push(line ? `${line}: ${message}` : message)
  try {
    const puzzle = await (await typeNamed(format).reader())({ name: `a.${format}`, content }, warn)
    const { variables, rules, objective } = translate(puzzle, { warn }).csp
    const asked = rules.map(({ constraint, weight }) => [constraint, weight])
    return { model: JSON.stringify([variables, asked, objective]), remarks }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message, remarks }
    throw error
  }
}

/** The names of the changed texts that read just as the original does. */
async function unnoticed(format, text, changes) {
  const original = await read(format, text)
  expect(original).toEqual({ model: expect.any(String), remarks: [] })
  expect(changes.length).toBeGreaterThan(10)
  const outcomes = await Promise.all(changes.map(([, changed]) => read(format, changed)))
  return changes
    .filter((_, i) => outcomes[i].model === original.model && outcomes[i].remarks.length === 0)
    .map(([name]) => name)
}

const TEXTS = {
  col: 'p edge 4 3\ne 1 2\ne 2 3\ne 4 1\n',
  sdk: '1 . . 4\n. 4 . .\n. . 4 .\n4 . . 1\n',
  jobshop: '2 2\n0 3 1 2\n1 4 0 1\n',
}

it.each(Object.entries(TEXTS))('every word and line of a %s file counts', async (format, text) => {
  const changes = [...text.matchAll(/\S+/g), ...text.matchAll(/.+/g)].flatMap(({ 0: old, index }) =>
    ['', '1', '2', `${old} 3`, `3 ${old}`, `${old}\n3`]
      .filter((other) => other !== old)
      .map((other) => text.slice(0, index) + other + text.slice(index + old.length)),
  )
  expect(
    await unnoticed(
      format,
      text,
      changes.map((changed) => [changed, changed]),
    ),
  ).toEqual([])
})

it.each([
  [
    'col',
    'p edge 2 1\nn 1 3\nn 2 2\ne 1 2\n',
    /^2: the value of a vertex is left out, here and on 1 more line/,
  ],
  ['col', 'p edge 2 1\ne 1 2 5\n', /^2: what follows the two vertices is left out/],
  ['col', 'p edge 2 2\ne 1 2\ne 2 2\n', /^3: the line "e 2 2" is left out: it joins vertex 2 to itself/],
  ['sdk', `[Puzzle]\n${TEXTS.sdk}[State]\n1234\n`, /^6: the line "\[State\]" is left out/],
  ['sdk', '1..4 [2]\n.4..\n..4.\n4..1\n', /^1: what follows "\[" is left out/],
  ['sdk', '1.4\n.4...\n..4.\n4..1\n', /^1: this line has 3 cells/],
  ['sdk', `0F${'.'.repeat(254)}`, /0 is read as 1/],
  ['jobshop', `Two jobs\n2.0 2\n${TEXTS.jobshop}`, /^2: the line "2.0 2" is left out/],
  [
    'jobshop',
    '2 2\n0 3 1 2\n1 4 2 1\n',
    /^1: the header declares 2 machines, but their numbers run from 0 to 2/,
  ],
  ['cwp', saved(smallPuzzles.queens).replace('{', '{"rules": [],'), /"rules" is there twice/],
  ['cwp', saved({ ...smallPuzzles.general, goal: 'any solution' }), /the objective is left out/],
])('remarks on what it leaves out or guesses: %# (%s)', async (format, text, remark) => {
  expect((await read(format, text)).remarks).toEqual([expect.stringMatching(remark)])
})

const WITHOUT_EFFECT = {
  // That day away is an exception already.
  roster: ['.people.1.away.1 removed'],
  // The lesson still fits the same rooms, and no rule speaks of the group.
  timetable: ['.lessons.0.size changed', '.lessons.1.groups.0 removed', '.lessons.1.groups.0 changed'],
  // Its time is in plain numbers.
  schedule: ['.workdays changed', '.hours changed', '.holidays changed'],
  // It is the only tag.
  groups: ['.rules.0.tag.0 removed'],
  // Its rounds have no dates, and a venue of one's own limits nothing.
  fixtures: ['.interval changed', '.teams.2.venue changed'],
  // The last cell of the row was empty.
  sudoku: ['.givens.0.1 removed'],
  // These only head the picture.
  'logic-grid': ['.categories.0.name changed', '.categories.1.name changed'],
  'either-or grid': ['.categories.0.name changed', '.categories.1.name changed'],
}

describe.each(Object.entries({ ...smallPuzzles, ...variantPuzzles }))(
  'a .cwp file of the %s form',
  (form, puzzle) => {
    /** The blanks of a rule that is switched off are rightly without effect, so none is off here but by data. */
    const json = JSON.parse(saved({ ...puzzle, off: puzzle.off.filter((id) => id.includes(':')) }))

    function* changesOf(value, path) {
      if (typeof value === 'number') yield [`${path} changed`, value + 24]
      else if (typeof value === 'boolean') yield [`${path} changed`, !value]
      else if (typeof value === 'string') yield [`${path} changed`, `${value}!`]
      else if (Array.isArray(value))
        for (const [i, item] of value.entries()) {
          yield [`${path}.${i} removed`, value.toSpliced(i, 1)]
          for (const [name, changed] of changesOf(item, `${path}.${i}`)) yield [name, value.with(i, changed)]
        }
      else {
        yield [`${path} extended`, { ...value, extra: 1 }]
        for (const key of Object.keys(value))
          for (const [name, changed] of changesOf(value[key], `${path}.${key}`))
            yield [name, { ...value, [key]: changed }]
      }
    }

    it('has no field without effect, other than labels and ids that nothing uses', async () => {
      const changes = [...changesOf(json, '')].map(([name, changed]) => [name, JSON.stringify(changed)])
      const quiet = await unnoticed('cwp', JSON.stringify(json), changes)
      expect(quiet.filter((name) => !/\.(title|lastId|id) changed$/.test(name))).toEqual(
        WITHOUT_EFFECT[form] ?? [],
      )
    })
  },
)
