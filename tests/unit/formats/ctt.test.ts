import { readCtt } from '@engine/formats/ctt/reader'
import { expect, it } from 'vitest'
import { checkCtt } from '../../support/ctt-checker'
import { opened, saved, solutionsOf } from '../../support/puzzles'

const TEXT = `Name: Tiny college
Courses: 2
Rooms: 2
Days: 2
Periods_per_day: 2
Curricula: 1
Constraints: 1

COURSES:
law Ito 2 2 30
art Roy 1 1 12

ROOMS:
big 25
small 10

CURRICULA:
q1 2 law art

UNAVAILABILITY_CONSTRAINTS:
art 1 0

END.
`
const read = (content) => readCtt({ name: 'a.ctt', content })

it('has exactly the solutions and costs of the plain checker', () => {
  const times = ['Mon 1', 'Mon 2', 'Tue 1', 'Tue 2']
  const expected = ['law #1', 'law #2', 'art']
    .reduce<Record<string, string>[]>(
      (plans, name) =>
        plans.flatMap((plan) =>
          times.flatMap((time) =>
            ['big', 'small'].map((room) => ({ ...plan, [name]: time, [`${name} room`]: room })),
          ),
        ),
      [{}],
    )
    .filter((plan) => plan['law #1'] < plan['law #2'] && checkCtt(TEXT, plan).broken.length === 0)
    .map(
      (plan) =>
        `${Object.entries(plan)
          .map((cell) => cell.join('='))
          .sort()} ${checkCtt(TEXT, plan).cost}`,
    )
  const found = solutionsOf(opened(saved(read(TEXT)))).map(({ cells, cost }) => `${cells} ${cost}`)
  expect(expected).toHaveLength(72)
  expect(found.sort()).toEqual(expected.sort())
})

it('is read alike with Windows line ends, tabs and a byte order mark', () => {
  expect(read(`\uFEFF${TEXT.replaceAll(' ', '\t').replaceAll('\n', ' \r\n')}`)).toEqual(read(TEXT))
})

it.each([
  ['Courses: 2', 'Courses: 3', 2, 'the header says "Courses: 3", but COURSES has 2 rows'],
  ['Days: 2\n', '', 8, 'the header lacks "Days:"'],
  ['Days: 2', 'Days: 2\nMin_Max_Daily_Lectures: 1 2', 5, '.ectt'],
  ['art Roy 1 1 12', 'art Roy 1 1', 11, 'not 4 words'],
  ['art Roy', 'law Roy', 11, 'the course "law" is there twice'],
  ['q1 2 law art', 'q1 2 law arts', 18, 'there is no course "arts"'],
  ['q1 2 law art', 'q1 3 law art', 18, 'declares 3 courses, but lists 2'],
  ['art 1 0', 'art 2 0', 21, 'expected a day from 0 to 1'],
  ['END.\n', '', 21, 'the file ends without "END."'],
  ['END.\n', 'END.\nmore', 24, 'nothing may follow'],
])('refuses %j as %j', (old, changed, line, message) => {
  expect(() => read(TEXT.replace(old, changed))).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      place: expect.objectContaining({ line }),
    }),
  )
})
