import * as tables from '@engine/documents/puzzle/data-tables'
import { addPastedTable, pastedGrid, proposedNames } from '@engine/documents/puzzle/pasted-data'
import { setPin, shownPins } from '@engine/documents/puzzle/pins'
import { setCell } from '@engine/documents/puzzle/rows'
import { drop } from '@engine/documents/puzzle/rules'
import { renameTag } from '@engine/documents/puzzle/tags'
import { describeFault, toFault } from '@engine/fault'
import { forms, newPuzzle } from '@engine/puzzles/forms'
import { GUIDE } from '@engine/puzzles/general/guide'
import { remarksOnSwitches } from '@engine/puzzles/in-force'
import { tableOf as rowsOf } from '@engine/puzzles/picture'
import { remarksOnData } from '@engine/puzzles/remarks'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checkedPuzzle, RULES, someData, someUse } from '../../support/general-rules'
import { ask } from '../../support/jobs'
import { opened, saved, solutionsOf, sourceOf, tableOf } from '../../support/puzzles'

const club = (...rules) =>
  newPuzzle('general', {
    sets: [{ name: 'People', members: 'Ann, Mary Lou, Jo-Ann' }],
    variables: [{ name: 'seat[People], x[3,3]', values: '1..4' }],
    data: [
      {
        names: ['age', 'partner', 'height'],
        rows: 'People',
        cells: [
          ['', 'age', 'partner'],
          ['Ann', 30, 'Mary Lou'],
          ['Mary Lou', 7, 'Ann'],
          ['Jo-Ann', 41, 'Jo-Ann'],
        ],
      },
    ],
    rules: rules.map((rule, i) => ({ id: `r${i}`, kind: 'condition', ...rule })),
  })

function faultOf(puzzle) {
  try {
    translate(puzzle)
  } catch (error) {
    return toFault(error)
  }
}

function typed(puzzle, key, row, column, text) {
  const table = tableOf(puzzle, key)
  return setCell(puzzle, table, row, table.columns[column], text).puzzle
}

const costs = (puzzle) => solutionsOf(puzzle).map(({ cost }) => cost)
const sorted = (numbers) => numbers.toSorted((a, b) => a - b)

it.each(RULES.map((one) => [Object.values(one.rule).join(' '), one]))('means what it says: %s', (_, rule) => {
  const property = fc.property(someData, someUse(fc.constant(rule)), (data, use) => {
    const { puzzle, solutions } = checkedPuzzle(data, [use])
    expect(sorted(costs(puzzle))).toEqual(sorted(solutions.map(({ cost }) => cost)))
  })
  fc.assert(property, { numRuns: 8, seed: 1 })
})

it('every formula of the syntax guide can be read', () => {
  for (const [formula] of GUIDE.flatMap(({ lines }) => lines))
    expect(faultOf(club({ condition: `size(${formula}) > 0` })), formula).toBeUndefined()
})

it.each([
  ['for + in = 3 and if - 1 = where', 'for, in, if, where', 4],
  ['each = and AND implies < 1', 'each, and, implies', 3],
  ['sum + next = size', 'sum, next, size', 6],
  ['x[2 + 2] = 0 or x[1 + 1] = 0', 'x[3]', 9],
])('a formula of earlier versions keeps its meaning: %s', (condition, name, count) => {
  const rules = [{ id: 'r', kind: 'condition', condition }]
  expect(solutionsOf(newPuzzle('general', { variables: [{ name, values: '0..2' }], rules }))).toHaveLength(
    count,
  )
})

describe('a mistake', () => {
  it.each([
    ['seat[Ann] > «hieght»[Ann]', 'perhaps you mean height'],
    ['seat[«p»] > 1', 'as in "for each p in People"'],
    ['seat[«1»] > 1', 'takes Ann, Mary Lou or Jo-Ann here, not a number'],
    ['«x[1]» > 1', 'x takes 2 indices'],
    ['x[1, «4»] > 1', 'x has no index 4, only 1 to 3'],
    ['x[1, «i + 1»] > 1 for i in 1..3', 'when i is 3, x has no index 4, only 1 to 3; leave that case out'],
    ['«height[Ann]» > 1', 'height[Ann] is empty; fill it in'],
    ['1 < seat[Ann] «<» 3', 'a < b and b < c'],
    ['seat[Ann] «/» 2 = 1', 'write div'],
    ['(seat[Ann] = 1«»', 'expected ")"'],
    ['«seat(Ann)» = 1', 'square brackets'],
    ['«seat[Ann] + 1»', 'expected a condition'],
    ['«seat = x»', 'a list of 3 does not go with a list of 9'],
    ['seat[age] = 1 for «age» in People', 'choose another letter'],
    ['s = 1 for s in «seat»', 'not variables'],
    ['max(«age[p] for p in People where seat[p] = 1») > 1', 'use if(condition, a, b)'],
    ['«partner[Ann]» + 1 = 2', '"Mary Lou" is a name'],
    ['sum(«partner») = 2', 'is a name'],
    ['«partner[Ann] = 1»', 'is a name'],
    ['x[«Ann», 1] = 1', 'is a name'],
    ['x[«1.5», 1] = 1', 'a whole number is needed'],
    ['1 = 2 and «nobody» = 1', 'no variable or value called "nobody"'],
  ])('stands at its characters, and says how to mend it: %s', (marked, advice) => {
    const text = marked.replace(/[«»]/g, '')
    expect(faultOf(club({ condition: text }))).toEqual({
      element: 'r0',
      message: expect.stringContaining(advice),
      span: { field: 'condition', text, from: marked.indexOf('«'), to: marked.indexOf('»') - 1 },
    })
  })

  it('names its own field, in a rule or in a table', () => {
    const inEach = faultOf(club({ condition: 'seat[p] > 1', each: 'p in Peple' }))
    expect(describeFault(inEach)).toMatch(/perhaps you mean People \(at character 6 of "p in Peple"\)$/)
    expect(faultOf(typed(club(), 'variables', 0, 0, 'seat[People], x[Days]'))).toMatchObject({
      element: 'variables:0',
      span: { field: 'name', from: 16, to: 20 },
    })
    for (const [cell, advice] of [
      ['Anne', 'perhaps you mean Ann'],
      ['1,500', 'plain digits'],
      ['£1,50', 'as in 1500 or 12.50'],
      ['€1.200', 'such as 1200 or 12.50'],
      ['0.33333333', 'round to 6 decimals'],
    ])
      expect(faultOf(tables.setDataCells(club(), 0, [1, 0], [[cell]]).puzzle)).toEqual({
        element: 'data:0',
        message: expect.stringMatching(`^age\\[Mary Lou\\] holds.*${advice}`),
      })
  })
})

it('an explanation names the case and its data, and only that case is dropped', async () => {
  const puzzle = club({
    kind: 'compare',
    left: 'seat[p]',
    relation: 'different from',
    right: 'seat[partner[p]]',
    each: 'p in People',
  })
  const { result } = await ask('explain', { source: sourceOf(puzzle), withCases: true })
  const label = 'seat["Jo-Ann"] must be different from seat[partner["Jo-Ann"]]'
  expect(result.rules).toMatchObject([{ cases: [{ label }], facts: ['partner[Jo-Ann] is Jo-Ann'] }])
  const dropped = drop(puzzle, result.drop.rules).puzzle
  expect(translate(dropped).csp.rules.map((rule) => rule.case)).toEqual([
    { 'for p': 'Ann' },
    { 'for p': 'Mary Lou' },
  ])
  expect(remarksOnSwitches(dropped)).toMatchObject([{ message: `switched off: ${label}` }])
})

describe('renaming', () => {
  const [data] = fc.sample(someData, { numRuns: 1, seed: 4 })
  const all = checkedPuzzle(
    data,
    RULES.map((of) => ({ of, weight: 1, per: 'unit' })),
  ).puzzle
  const excepted = drop(all, [{ id: 'r0', cases: [{ key: { 'for p': 'Ann' } }] }]).puzzle
  const start = setPin(excepted, 'likes[Mary Lou]', 'Ann').puzzle
  const before = costs(start)

  it.each([
    'Zed',
    'big top',
    'and',
    'salt and pepper',
    'for sale',
    'not yet',
    '7A',
    "O'Neil",
    'sum',
    'each one',
  ])('a set, member, table or variable to "%s" changes nothing else', (name) => {
    const renamed = [
      typed(start, 'sets', 0, 0, name),
      typed(start, 'sets', 0, 1, `Ann, ${name}, Jo-Ann`),
      renameTag(start, 'value', 'Ann', name).puzzle,
      tables.setDataNames(start, 0, ['age', name]).puzzle,
      tables.setDataNames(start, 1, [name]).puzzle,
      ...(/^[a-z ]+$/i.test(name) ? [typed(start, 'variables', 0, 0, `${name}[People]`)] : []),
    ]
    for (const puzzle of renamed) {
      expect(costs(puzzle)).toEqual(before)
      expect(remarksOnData(puzzle)).toEqual([])
      expect(opened(saved(puzzle))).toEqual(puzzle)
    }
    expect(shownPins(renamed[1])[0].name).toBe(`likes[${name}]`)
  })

  it.each([
    ['p', /letter of "for"/],
    ['q', /letter of "for"/],
    ['age', /in use/],
    ['a, b', /not a name/],
  ])('to "%s" is refused', (name, reason) =>
    expect(() => renameTag(start, 'value', 'Ann', name)).toThrow(reason),
  )
})

describe('a table of data', () => {
  const ages = (puzzle) =>
    translate({ ...puzzle, goal: 'minimise', objective: 'age[Ann]' }).csp.objective.term

  it('keeps its cells with their members, and says when some wait', () => {
    const fewer = typed(club(), 'sets', 0, 1, 'Mary Lou, Ann')
    expect(ages(fewer)).toBe(30)
    expect(remarksOnData(fewer)).toMatchObject([
      { element: 'data:0', message: expect.stringContaining('"Jo-Ann"') },
    ])
    expect(remarksOnData(tables.removeStrayCells(fewer, 0).puzzle)).toEqual([])
    const overtaken = renameTag(renameTag(fewer, 'value', 'Ann', 'Jo-Ann').puzzle, 'value', 'Jo-Ann', 'Ann')
    expect(ages(overtaken.puzzle)).toBe(30)
  })

  const pasted = (puzzle, text) =>
    addPastedTable(puzzle, pastedGrid(text), proposedNames(puzzle, pastedGrid(text)))

  it.each([
    ['Items\tweight\tprice\r\nTent\t5\t9\r\n', ['Items'], { names: ['weight', 'price'], rows: 'Items' }],
    ['km,A,B\nA,0,1\nB,1,0', ['Places'], { names: ['km'], rows: 'Places', columns: 'Places' }],
    ['A;B\nA;0;1\nB;1;0', ['Places'], { names: ['Data'], rows: 'Places', columns: 'Places' }],
    ['\t1\t2\nAnn\t3\t4', ['Columns'], { names: ['Data'], rows: 'People', columns: 'Columns' }],
  ])('is pasted with its sets: %j', (text, sets, table) => {
    const { puzzle } = pasted(club(), text)
    expect(puzzle.sets.map(({ name }) => name)).toEqual(['People', ...sets])
    expect(puzzle.data[1]).toMatchObject(table)
    expect(faultOf(puzzle)).toBeUndefined()
  })

  it('pasted again, replaces the earlier one and adds its new members', () => {
    const { puzzle, notes } = pasted(club(), 'People,age,partner,height\nAnn,31.0,Bo,1\nBo,2,Ann,1')
    expect(notes).toEqual(['People now also has Bo.', expect.stringContaining('is replaced')])
    expect(ages(puzzle)).toBe(31)
  })

  it('refuses what it would have to drop or guess', () => {
    expect(() => pastedGrid('a,b\nx,1\nx,2')).toThrow('"x" is there twice')
    expect(() => pastedGrid('a,b\nx,1\nTotal,1')).toThrow('leave it out')
    expect(() => pastedGrid('a,b\nx,1,2')).toThrow('column 3 has no heading')
    expect(() => tables.setDataCells(club(), 0, [2, 0], [['1'], ['2']])).toThrow('do not fit')
  })
})

it('arrays are shown as grids, headed by their sets', () => {
  const puzzle = newPuzzle('general', {
    sets: [
      { name: 'Pets', members: 'cat, dog' },
      { name: 'Days', members: 'Mon, Tue' },
    ],
    variables: [{ name: 'a[Pets], fed[Pets, Days], b[Pets], n', values: '1..9' }],
  })
  expect(rowsOf(forms.general.picture(puzzle, [1, 2, 3, 4, 5, 6, 7, 8, 9]))).toEqual([
    ['Pets', 'a', 'b'],
    ['cat', 1, 7],
    ['dog', 2, 8],
    ['fed[Pets, Days]', 'Mon', 'Tue'],
    ['cat', 3, 4],
    ['dog', 5, 6],
    ['', 'n'],
    ['', 9],
  ])
})
