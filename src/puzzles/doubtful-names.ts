// Typed names are taken as they stand. Where that is unlikely to be what was meant, the user is told.
import type { Fault } from '../fault'
import { listedBriefly } from './rules/sentence'

const SEPARATOR = /[,;|/&+]|\b(?:and|or)\b/
/** "Smith, J." */
const WITH_INITIALS = /^[^,;]{2,},(\s*\p{Lu}\.)+$/u

const folded = (name: string): string => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase()

const quoted = (names: readonly string[]): string => listedBriefly(names.map((name) => `"${name}"`))

/** A remark on each set of names that differ only in case or spaces. */
export function lookAlikes(noun: string, names: readonly string[]): Fault[] {
  const spellings = new Map<string, string[]>()
  for (const name of new Set(names))
    if (!spellings.get(folded(name))?.push(name)) spellings.set(folded(name), [name])
  return [...spellings.values()]
    .filter(({ length }) => length > 1)
    .map((alike) => ({
      message: `${quoted(alike)} differ only in case or spaces, but are not taken to be the same ${noun}`,
    }))
}

/**
 * A remark on each name that looks like a list, in a column that takes one name in each cell: it has a comma, or
 * one of its pieces is a name of its own.
 */
export function severalInOneCell(noun: string, table: string, cells: readonly string[]): Fault[] {
  const known = new Set(cells.map(folded))
  return [...new Set(cells)].flatMap((cell) => {
    const pieces = cell.split(SEPARATOR).flatMap((piece) => piece.trim() || [])
    const isList =
      (/[,;]/.test(cell) && !WITH_INITIALS.test(cell)) || pieces.some((piece) => known.has(folded(piece)))
    if (pieces.length < 2 || !isList) return []
    return {
      element: `${table}:${cells.indexOf(cell)}`,
      message: `"${cell}" is taken to be one ${noun} of that name, not ${quoted(pieces)}`,
    }
  })
}
