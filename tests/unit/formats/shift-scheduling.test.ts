import { gzipSync } from 'node:zlib'
import { readShiftScheduling } from '@engine/formats/shift-scheduling/reader'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { scoreRoster } from '../../support/shift-scheduling'

const TEXT = `# A small ward
SECTION_HORIZON
7

SECTION_SHIFTS
E,450,
L,500,E

SECTION_STAFF
E,E=7|L=1,2000,900,3,2,2,0
Bo,E=0|L=7,2450,1400,4,1,1,1

SECTION_DAYS_OFF
Bo,1,2

SECTION_SHIFT_ON_REQUESTS
E,5,L,2
Bo,0,L,3

SECTION_SHIFT_OFF_REQUESTS
E,0,E,4

SECTION_COVER
0,E,1,100,1
1,E,1,50,2
2,L,2,100,0
3,L,0,100,7
6,L,1,100,1
`

it.each([
  ['ward.txt', TEXT],
  ['ward', TEXT.replaceAll('\n', '\r\n')],
  ['ward.csv', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['ward.txt.gz', gzipSync(TEXT)],
])('%s is known by its first heading, and costs what the checker says', async (name, content) => {
  const { result, warnings } = await ask('solve', { source: { file: { name, content } } })
  const { values, objective } = result.solution!
  const solution = Object.fromEntries(result.names.map((cell, i) => [cell, values[i]]))
  // Bo is off on day 2, so it is one short, and E has no weekend to give.
  expect([result.status, objective, warnings]).toEqual(['optimal', 106, []])
  expect(scoreRoster(TEXT, solution)).toEqual({ broken: [], cost: objective })
})

it.each([
  ['L,500,E', 'L,500,N', 7, 'there is no shift "N"'],
  ['E=7|L=1', 'E7', 10, 'expected a cap such as D=14'],
  ['3,2,2,0', '3,2,2', 10, 'expected the most weekends'],
  ['Bo,1,2', 'Bo,1,7', 14, 'expected a day from 0 to 6'],
  ['Bo,0,L,3', 'Cy,0,L,3', 18, 'there is no person "Cy"'],
  ['E,0,E,4', 'E,0,E,4,1', 21, 'expected 4 fields, not 5'],
  ['SECTION_COVER', 'SECTION_DEMAND', 23, 'is no section'],
  ['1,E,1,50', '0,E,1,50', 25, 'is there twice'],
])('%s as %s is refused at line %d', (good, bad, line, message) => {
  expect(() => readShiftScheduling({ name: 'a.txt', content: TEXT.replace(good, bad) })).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), place: { line } }),
  )
})

it.each([
  ['# Nothing yet\n', 'the file is empty; a shift scheduling instance starts with the line SECTION_HORIZON'],
  ['SECTION_HORIZON\n', 'SECTION_HORIZON is empty; it gives the number of days'],
  ['SECTION_HORIZON\n7\n', 'SECTION_SHIFTS is missing; it gives each shift and its length'],
])('%j is told what it lacks', (content, message) => {
  expect(() => readShiftScheduling({ name: 'ward.txt', content })).toThrow(message)
})
