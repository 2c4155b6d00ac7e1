import { addRow, removeRow, setCell } from '@engine/documents/puzzle/rows'
import { addRule } from '@engine/documents/puzzle/rules'
import { forms, newPuzzle, starterOf } from '@engine/puzzles/forms'
import { translate } from '@engine/puzzles/translate'
import { describe, expect, it } from 'vitest'
import { named } from '../../support/degrees'
import { ask } from '../../support/jobs'
import { smallPuzzles, sourceOf, tableOf } from '../../support/puzzles'
import { imported } from '../../support/tables'

const solved = async (puzzle) => (await ask('solve', { source: sourceOf(puzzle) })).result
const party = (given) =>
  newPuzzle('groups', { people: named(...'abcdef'), groups: named(...'PQR'), ...given })

it('no new rule starts out impossible', async () => {
  const people = [...'abcdef'].map((name, i) => ({
    name,
    score: i,
    tags: [`t${i % 2}`],
    friends: ['fedcba'[i]],
  }))
  const puzzle = party({ rounds: 2, people, rules: starterOf('groups').rules })
  for (const [kind, { implied }] of Object.entries(forms.groups.kinds))
    if (!implied) expect((await solved(addRule(puzzle, kind).puzzle)).status, kind).toBe('sat')
})

it('too many rounds to meet only once are explained with the numbers', async () => {
  const puzzle = party({ rounds: 6, rules: [{ id: 'once', kind: 'meet', bound: 'at most', amount: 1 }] })
  const { result } = await ask('explain', { source: sourceOf(puzzle), withCases: true })
  expect(JSON.stringify(result)).toContain('make at least 18 meetings in 6 rounds, and the rule allows 15')
})

it.each([
  ['a pin', { pins: [{ cell: 'a', value: 'R' }] }],
  ['a limit', { groups: [{ name: 'P', most: 0 }, ...named('Q', 'R')] }],
  ['a limit that is off', { groups: [...'PQR'].map((name) => ({ name, most: 0 })), off: ['at most:R'] }],
])('%s tells a group from the others', async (_, given) => {
  expect((await solved(party(given))).status).toBe('sat')
})

it('says whose choices lose a group that is removed', () => {
  const { groups } = smallPuzzles
  const { puzzle, notes } = removeRow(groups, tableOf(groups, 'groups'), 0)
  expect(puzzle).toMatchObject({ people: [{ choices: ['Yard'] }, {}, {}] })
  expect(notes).toEqual(['Removed Hall from 1 list of choices; later choices move up.'])
})

it('a rising cost lets nobody miss out in every round', async () => {
  const puzzle = party({
    rounds: 3,
    people: [...'abc'].map((name) => ({ name, choices: ['P', 'Q'] })),
    groups: [{ name: 'P', most: 2 }, { name: 'Q' }],
    rules: [{ id: 'top', kind: 'choice', amount: 1 }],
    wishes: [{ rule: 'top', weight: 1, per: 'unit squared' }],
  })
  const { names, values } = (await solved(puzzle)).solution
  expect(names.flatMap((name, i) => (values[i] === 'Q' ? name[0] : []))).toEqual(['a', 'b', 'c'])
  const unfair = [1, 2, 3].map((round) => ({ cell: `a round ${round}`, value: 'Q' }))
  expect((await solved(party({ ...puzzle, pins: unfair }))).solution.objective).toBe(12 + 3 ** 2)
})

it.each(['together', 'apart', 'separate'])(
  '"%s", added before the people, waits until some are picked',
  async (kind) => {
    const { rules } = addRule(starterOf('groups'), kind).puzzle
    const remarks: string[] = []
    translate(party({ rules }), { warn: ({ message }) => remarks.push(message) })
    expect(remarks).toEqual([expect.stringMatching(/^"The people you pick must.*left out until/)])
    expect((await solved(party({ rules }))).status).toBe('sat')
  },
)

it('new rows are numbered from 1', () => {
  const add = (puzzle) => addRow(puzzle, tableOf(puzzle, 'groups')).puzzle
  expect(add(add(starterOf('groups')))).toMatchObject({ groups: named('Group 1', 'Group 2') })
})

describe('a misspelt name is placed, with the name that was meant', () => {
  it('in a cell', () => {
    const puzzle = party({ people: named('Maya', 'Bo') })
    const table = tableOf(puzzle, 'people')
    const typed = setCell(puzzle, table, 1, table.columns[3], ['Mya']).puzzle
    expect(() => translate(typed)).toThrow(/^Bo has "Mya" under "Friends".*perhaps you mean "Maya"$/)
  })

  it('in a pasted table', async () => {
    const { obstacle } = await imported(
      starterOf('groups'),
      'groups.people',
      'Name,Friends\nMaya,\nBo,"Maya, Mya"',
    )
    expect(obstacle).toMatch(/^3:2.*"Mya"; is it "Maya"/)
  })
})

describe('a survey', () => {
  const read = (text) => imported(starterOf('groups'), 'groups.people', text)

  it.each([
    'Name,Choices\nAnn,"Maps, Bees"\nBo,Bees',
    'Name,Second choice,First choice\nAnn,Bees,Maps\nBo,,Bees',
    'Name,Choice 1,Choice 2\nAnn,Maps,Bees\nBo,Bees,',
    'Name,Age,Bees,Maps\nAnn,14,2,1\nBo,15,1,',
    'Your name,Rank them [Bees],Rank them [Maps]\nAnn,2nd,1st\nBo,1st,',
  ])('gives choices, and the groups that they name: %j', async (text) => {
    const { puzzle, rows } = await read(text)
    expect(rows.map(({ choices }) => choices)).toEqual([['Maps', 'Bees'], ['Bees']])
    expect(puzzle).toMatchObject({ groups: named('Maps', 'Bees') })
  })

  it('keeps its ranks above a total, and is refused at a cell that is no rank', async () => {
    const survey = 'Name,Bees,Maps\nAnn,2,1\nBo,1,2\nCy,1,2\n'
    const { rows, remarks } = await read(`${survey}Total,4,5`)
    expect(rows.map(({ choices }) => choices[0])).toEqual(['Maps', 'Bees', 'Bees'])
    expect(remarks).toMatch(/^5.*Total/)
    expect((await read(`${survey}Di,about 1,2`)).obstacle).toMatch(/^5:2: "Bees" is ranked "about 1"/)
  })

  it('is refused where ranks tie', async () => {
    expect((await read('Name,Bees,Maps\nAnn,1,1\nBo,1,2')).obstacle).toMatch(/"Maps" is ranked "1".*no tie/)
  })
})
