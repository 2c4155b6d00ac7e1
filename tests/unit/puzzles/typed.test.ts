import { newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { Sheet } from '@engine/puzzles/kept/plan'
import { valueTyped } from '@engine/puzzles/kept/typed'
import { describe, expect, it } from 'vitest'
import { smallPuzzles } from '../../support/puzzles'

function typist(puzzle: Puzzle, place = 0) {
  const variable = new Sheet(puzzle).variables[place]
  return (text: string) => valueTyped(puzzle, variable, text)
}
const rosterWith = (...names: string[]) =>
  typist(newPuzzle('roster', { people: [{ name: 'Ann' }], shifts: names.map((name) => ({ name })) }))

describe('what is typed in a cell', () => {
  it('is a shift by its name, its code or its first letters', () => {
    const type = rosterWith('Early', 'Evening', 'Long day', 'Night', 'Night 2')
    expect(['EARLY', 'e', 'ev', 'LD', 'lon', ' night ', 'n2', ''].map(type)).toEqual([
      ...['Early', 'Early', 'Evening', 'Long day', 'Long day', 'Night', 'Night 2', null],
    ])
    expect(() => type('nig')).toThrow('"nig" could be Night or Night 2')
    expect(() => type('Eraly')).toThrow('did you mean "Early"?')
    expect(() => type('?')).toThrow('the choices are off, Early, Evening, Long day, Night and Night 2')
  })

  it('is a day off in any of its words, unless a shift is called so', () => {
    const words = ['off', 'O', '-', 'X', 'away', 'AL', 'annual leave']
    expect(words.map(rosterWith('Early'))).toEqual(words.map(() => 'off'))
    expect(['x', 'al'].map(rosterWith('X', 'All long'))).toEqual(['X', 'All long'])
  })

  it('is a period of the week', () => {
    const type = typist(newPuzzle('timetable', { ...smallPuzzles.timetable, periods: 12 }))
    expect(['Mon 2', 'tu1', 'Tuesday 12'].map(type)).toEqual(['Mon 2', 'Tue 1', 'Tue 12'])
    expect(() => type('Mon')).toThrow('"Mon" is not enough')
    expect(() => type('Mon 13')).toThrow('"Mon 13" is not known here')
  })

  it('is a working time, also one far ahead', () => {
    const tasks = [{ name: 'Mix', duration: 1 }]
    const [inDays, inHours] = ['days', 'hours'].map((unit) => typist(newPuzzle('schedule', { unit, tasks })))
    expect(['5 Jan', '1 Jun'].map(inDays)).toEqual(['2027-01-05', '2027-06-01'])
    expect(['Tue 5 Jan 14:00', '5 jan'].map(inHours)).toEqual(['2027-01-05 14:00', '2027-01-05 09:00'])
    expect(() => inDays('9 Jan')).toThrow('the next working time is Mon 11 Jan')
    expect(() => inHours('5 Jan 14:30')).toThrow('the next working time is Tue 5 Jan 15:00')
    expect(typist(smallPuzzles.schedule)('900')).toBe(900)
  })

  it('is a number that the cell can take', () => {
    const type = typist(newPuzzle('sudoku', { size: 4 }))
    expect(type('3')).toBe(3)
    expect(() => type('5')).toThrow('this cell takes 1 to 4, not 5')
    expect(() => type('a')).toThrow('"a" is not a whole number')
  })
})
