// How one cell names several people: "Ito, Roy" or "Ito & Roy".
import { InputError } from '../fault'
import type { Entry, Notation } from './form'
import { COMMA, inQuotes, splitOutside, unquoted } from './listed-names'

/** "R&D" is one name. */
const JOINER = /[;|\n]|\s(?:and|[&+/])\s|(?<=[\p{L}\d.]{2})[&+/](?=[\p{L}\d]{2})/giu
const CHOICE = /\sor\s/gi
const BRACKETED = /\([^()]*\)/g

const split = (text: string, separator: RegExp): string[] => splitOutside(BRACKETED, text, separator)

/** The names in a cell, in runs that only commas part. Such a run may be one name, as "Smith, Ann" is. */
export function runsOfPeople(text: string): { text: string; names: string[] }[] {
  if (split(text, CHOICE).length > 1)
    throw new InputError(`"${text}" is a choice, but everyone who is named here takes part; choose one`)
  return split(text, JOINER).map((run) => ({
    text: run,
    names: split(run, COMMA).map(unquoted).filter(Boolean),
  }))
}

const isPlain = (name: string): boolean =>
  !name.includes('"') && [COMMA, JOINER, CHOICE].every((separator) => split(name, separator)[0] === name)

export const listOfPeople = (cell: string | string[]): string[] => [...new Set([cell].flat().filter(Boolean))]

/** A cell with one plain name is saved as that text. An import gives its names as a list. */
export const peopleNotation: Notation<string | string[]> = {
  write(cell) {
    const names = listOfPeople(cell)
    const needsMarks = (name: string): boolean =>
      !isPlain(name) || (names.length > 1 && /^(\p{L}\.|(and|or|[&+/])\s)|[()]/iu.test(name))
    return names.map((name) => (needsMarks(name) ? inQuotes(name) : name)).join(', ')
  },
  read(typed) {
    const names = listOfPeople(
      Array.isArray(typed) ? typed : runsOfPeople(String(typed)).flatMap((run) => run.names),
    )
    return names.length < 2 && names.every(isPlain) ? names.join('') : names
  },
}

export const holdsPeople = ({ notation }: Entry): boolean => notation === peopleNotation
