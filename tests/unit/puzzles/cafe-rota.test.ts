import { setUnavailable } from '@engine/documents/puzzle/grids'
import { requestGrid } from '@engine/documents/puzzle/roster-grids'
import { formOf, forms, newPuzzle } from '@engine/puzzles/forms'
import { tableOf } from '@engine/puzzles/picture'
import { impliedId } from '@engine/puzzles/references'
import { exampleOf } from '@engine/puzzles/rules/new-rule'
import { sentenceOf } from '@engine/puzzles/rules/sentence'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { sourceOf } from '../../support/puzzles'
import { imported } from '../../support/tables'

const cafe = (fields) => newPuzzle('roster', { shifts: [{ name: 'Close', hours: 6 }], ...fields })
const solved = async (puzzle) => (await ask('solve', { source: sourceOf(puzzle) })).result.solution!
const worked = (values) => values.filter((value) => value !== 'off').length
const week = ['04', '05', '06', '07', '08', '09', '10'].map((day) => `2027-01-${day}`)

it('leave counts towards a contract, and being unavailable does not', async () => {
  const rules = [
    { id: 'contract', kind: 'contract', bound: 'at least', hours: 0 },
    { id: 'needed', kind: 'needed' },
  ]
  const rowWith = async (absence) =>
    (await solved(cafe({ people: [{ name: 'Ana', contract: 21, ...absence }], rules }))).values
  expect(worked(await rowWith({ away: [week[0]] }))).toBe(3)
  const student = await rowWith({ unavailable: ['Monday', week[1], 'Wednesday'] })
  expect(student).toEqual(['off', 'off', 'off', 'Close', 'Close', 'Close', 'Close'])
})

it.each([
  [
    { kind: 'share', spread: 0 },
    ['Ana has 6 shifts, and a fair share is 3 to 4', 'Bo has only 1 shift, and a fair share is 3 to 4'],
  ],
  [
    { kind: 'share-hours', spread: 2 },
    ['Ana has 36 hours, and a fair share is 21', 'Bo has only 6 hours, and a fair share is 21'],
  ],
  [{ kind: 'fair', spread: 1 }, ['Ana has 6 shifts, but Bo has 1']],
])(
  'an unfair share says who has how much, and marks only shifts that are worked: %o',
  async (rule, findings) => {
    const { givenUp } = await solved(
      cafe({
        people: [{ name: 'Ana' }, { name: 'Bo', unavailable: week.slice(0, 6) }],
        rules: [
          { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
          { id: 'wish', ...rule },
        ],
        wishes: [{ rule: 'wish', weight: 1, per: 'unit' }],
      }),
    )
    const { cases = [] } = givenUp![0]
    expect(cases.map(({ finding }) => finding)).toEqual(findings)
    expect(cases.flatMap(({ cells }) => cells)).toEqual(week.slice(0, 6).map((date) => `Ana ${date}`))
  },
)

it('a keyholder joins each shift that is staffed, and no other', async () => {
  const { values } = await solved(
    cafe({
      days: 2,
      people: [{ name: 'Ana', skills: ['keyholder'] }, { name: 'Bo' }],
      rules: [
        { id: 'cover', kind: 'cover', day: ['Tuesdays'], amount: 1, who: ['Bo'] },
        { id: 'keys', kind: 'staffed', amount: 1, who: [{ skill: 'keyholder' }] },
        { id: 'needed', kind: 'needed' },
      ],
    }),
  )
  expect(values).toEqual(['off', 'Close', 'off', 'Close'])
})

it.each([
  ['not work', [], 'Ana must not work Close on any day'],
  ['not work', ['Mondays', 'Fridays'], 'Ana must not work Close on Mondays or Fridays'],
  ['work', [], 'Ana must work Close every day'],
])('a request to %s on %j reads in one way only', (verb, day, sentence) => {
  const rule = { id: 'no', kind: 'request', person: ['Ana'], verb, shifts: ['Close'], day }
  const lists = forms.roster.lists(cafe({ people: [{ name: 'Ana' }] }))
  expect(sentenceOf(forms.roster.kinds.request, rule, lists, false)).toBe(sentence)
})

it('"away", as an exported roster has it, is a request to be off', () => {
  const { puzzle } = requestGrid(cafe({ people: [{ name: 'Ana' }] })).withTexts([
    { row: 0, day: week[0], text: 'away' },
  ])
  expect(puzzle).toMatchObject({ people: [{ requests: [{ day: week[0], verb: 'not work' }] }] })
})

it('an exported roster gives back its days away, and nothing else', async () => {
  const people = [
    { name: 'Ana', away: [week[1]] },
    { name: 'Bo', unavailable: ['Monday'] },
  ]
  const rules = [{ id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 }]
  const puzzle = cafe({ people, rules })
  const exported = tableOf(forms.roster.picture(puzzle as never, (await solved(puzzle)).values as string[]))
  const again = await imported(puzzle, 'roster.away', exported.map((row) => row.join()).join('\n'))
  expect([again.obstacle, again.puzzle]).toEqual(['', puzzle])
})

it('a day of every week that is switched off stays off when another day is added', () => {
  const puzzle = cafe({
    people: [{ name: 'Ana', unavailable: ['Monday'] }],
    off: [impliedId('unavailable', 'Ana')],
  })
  const { off, exceptions } = setUnavailable(puzzle as never, 'Ana', week[2], true).puzzle
  expect([off, exceptions.map((one) => one.case)]).toEqual([[], [{ day: week[0] }]])
})

it.each([
  ['Hours', '7.5'],
  ['Break', '30'],
  ['Break', '0:30'],
  ['Break (hours)', '0.5'],
  ['Break,Hours', '30 min,7.5 h'],
])('shifts with %s of %s count their paid hours', async (headings, cells) => {
  const content = `Shift,Start,End,${headings}\nClose,14:00,22:00,${cells}`
  const empty = cafe({
    shifts: [],
    people: [{ name: 'Ana' }],
    rules: [{ id: 'hours', kind: 'hours', bound: 'exactly', hours: 15 }],
  })
  const { puzzle, remarks } = await imported(empty, 'roster.shifts', content)
  expect([remarks, worked((await solved(puzzle)).values)]).toEqual(['', 2])
})

it('a break of 1 is not guessed at', async () => {
  const { obstacle } = await imported(cafe({}), 'roster.shifts', 'Shift,Start,End,Break\nClose,14:00,22:00,1')
  expect(obstacle).toMatch('could be hours or minutes')
})

it.each([
  [
    'staffed',
    'keyhol',
    'Each shift every day must have at least 1 of the keyholder staff whenever it is staffed',
  ],
  ['request', 'bo close sundays', 'Bo must not work Close on Sundays'],
  ['pair', 'bo', 'Bo and Ana must never share a shift'],
])('a search for a rule on %s takes the names in "%s"', (kind, search, example) => {
  const puzzle = cafe({ people: [{ name: 'Ana', skills: ['keyholder'] }, { name: 'Bo' }] })
  expect(exampleOf(formOf(puzzle), puzzle, kind, search)).toBe(example)
})
