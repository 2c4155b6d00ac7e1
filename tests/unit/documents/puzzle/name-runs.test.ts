import { namesIn } from '@engine/documents/puzzle/name-runs'
import { addRows } from '@engine/documents/puzzle/rows'
import { expect, it } from 'vitest'
import { smallPuzzles, tableOf } from '../../../support/puzzles'

it.each([
  ['Guest 9 to 11', 'Guest 9|Guest 10|Guest 11'],
  ['V1-V3', 'V1|V2|V3'],
  ['08..10', '08|09|10'],
  ['Team A to C, Mary-Jane; 7', 'Team A|Team B|Team C|Mary-Jane|7'],
  ['Year 7 set 1–2', 'Year 7 set 1|Year 7 set 2'],
  ['A1 to B2', 'A1 to B2'],
])('"%s" is read as %s', (text, names) => expect(namesIn(text).join('|')).toBe(names))

it('refuses a run that counts backwards, or has no end in sight', () => {
  expect(() => namesIn('5 to 1')).toThrow('counts backwards')
  expect(() => namesIn('1 to 99999999999')).toThrow('more than 5,000')
})

it('adds rows after those that are there, but none of a name in use', () => {
  const { roster } = smallPuzzles
  const add = (...names) => addRows(roster, tableOf(roster, 'people'), names).puzzle
  expect(add('Di', 'Ed')).toMatchObject({ people: [...roster.people, { name: 'Di' }, { name: 'Ed' }] })
  expect(() => add('Di', 'Bo')).toThrow('"Bo" is already in use')
})
