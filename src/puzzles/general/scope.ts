// Everything that has a name: sets, named values, variables and tables of data.
import { domainOf, range, sizeOf, unionOf, valuesOf, type Range } from '../../csp/domain'
import type { Variable } from '../../csp/model'
import { atElement, InputError } from '../../fault'
import { formatNumber } from '../../words'
import { consecutive } from '../form'
import { decimalText } from './decimals'
import { entriesOf, isName, rangeIn, readDeclarations, saysTrueOrFalse, type Piece } from './declarations'
import { Members, type Item } from './items'
import { inField, Mistake, suggestionFor } from './mistakes'
import type { General } from './schema'
import type { Stretch } from './tokens'

export const MAX_ELEMENTS = 10_000

/** An array of variables or a table of data. With no axes it has one cell. */
export interface Grid {
  name: string
  axes: Members[]
  isData?: boolean
  /** The cells are numbered row by row. A cell of data may hold a list. */
  cellAt(offset: number, where: Stretch): Item[]
}

/** A variable or an array of them, before any is made. */
export interface Declared {
  name: string
  axes: Members[]
  row: number
  description: Pick<Variable, 'domain' | 'isBoolean' | 'valueNames'>
  /** The set of its values, if they are just that. */
  set?: Members
}

export const elementName = (name: string, labels: readonly string[]): string =>
  labels.length > 0 ? `${name}[${labels}]` : name

/** For the window, which goes on drawing while a declaration is wrong. Translating says what is wrong. */
export function scopeIfReadable(puzzle: Pick<General, 'sets' | 'variables'>): Scope | undefined {
  try {
    return new Scope(puzzle)
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

export class Scope {
  readonly sets = new Map<string, Members>()
  readonly declared = new Map<string, Declared>()
  /** Filled when the puzzle is translated. */
  readonly grids = new Map<string, Grid>()
  /** Every named value. They share one numbering, so that two variables can be compared. */
  readonly valueNames: string[] = []
  readonly valueNumbers = new Map<string, number>()
  /** Whether a named value may stand for its number, and whether a formula has made use of that. */
  readonly countsNames: boolean
  hasCountedNames = false

  constructor({ sets, variables, countsNames }: Pick<General, 'sets' | 'variables' | 'countsNames'>) {
    this.countsNames = countsNames ?? false
    sets.forEach(({ name, members }, row) => atElement(`sets:${row}`, () => this.addSet(name, members)))
    variables.forEach(({ name, values }, row) =>
      atElement(`variables:${row}`, () => this.declare(name, values, row)),
    )
  }

  get namesInUse(): string[] {
    return [...this.sets.keys(), ...this.declared.keys(), ...this.grids.keys(), ...this.valueNames]
  }

  has(name: string): boolean {
    return [this.sets, this.declared, this.grids, this.valueNumbers].some((names) => names.has(name))
  }

  /** Of an item that is fixed. */
  labelOf({ term, type, places }: Item): string {
    if (places) return decimalText(Number(term), places, String)
    return type === 'name' ? this.valueNames[Number(term)] : String(type === 'condition' ? term === 1 : term)
  }

  labelsOf(items: readonly Item[]): string[] {
    return items.map((item) => this.labelOf(item))
  }

  /** A set that something is laid out by. */
  axisNamed(name: string, where: Stretch): Members {
    const set = this.sets.get(name)
    if (set?.values.length) return set
    if (set) throw new Mistake(`the set ${name} has no members yet; add some`, where)
    const advice = suggestionFor(name, [...this.sets.keys()], 'add it under Sets')
    throw new Mistake(`there is no set called "${name}"; ${advice}`, where)
  }

  private addSet(name: string, text: string): void {
    if (!isName(name)) throw new InputError(`"${name}" is not a name; use letters, and no commas or brackets`)
    const { ranges, type } = inField('members', text, () => this.readValues(entriesOf(text)))
    if (this.has(name)) throw new InputError(`the name "${name}" is already in use; choose another`)
    if (sizeOf(unionOf(ranges)) > MAX_ELEMENTS)
      throw new InputError(`a set has at most ${formatNumber(MAX_ELEMENTS)} members`)
    const values = new Set<number>()
    for (const one of ranges) for (const value of valuesOf([one])) values.add(value)
    this.sets.set(name, new Members([...values], type, name))
  }

  private declare(names: string, values: string, row: number): void {
    const entries = entriesOf(values)
    const description = inField('values', values, () => this.describe(entries))
    const set = entries.length === 1 ? this.sets.get(entries[0].text) : undefined
    inField('name', names, () => {
      for (const { name, sides } of readDeclarations(names)) {
        if (this.has(name.text))
          throw new Mistake(`the name "${name.text}" is already in use; choose another`, name)
        this.declared.set(name.text, {
          name: name.text,
          axes: this.axesOf(name, sides),
          row,
          description,
          set,
        })
      }
    })
  }

  private axesOf(name: Piece, sides: readonly Piece[]): Members[] {
    const sets = sides.map((side) => (isName(side.text) ? this.axisNamed(side.text, side) : undefined))
    const sizes = sides.map(({ text }, i) => sets[i]?.values.length ?? Number(text))
    const total = sizes.reduce((product, size) => product * size, 1)
    if (!(total >= 1 && total <= MAX_ELEMENTS))
      throw new Mistake(`an array has from 1 to ${MAX_ELEMENTS} elements`, name)
    return sizes.map((size, i) => sets[i] ?? new Members(consecutive(size, 1), 'number'))
  }

  private describe(entries: readonly Piece[]): Declared['description'] {
    if (entries.length === 0)
      throw new InputError('give its values, such as 0..9, or red, green, blue, or a set')
    if (saysTrueOrFalse(entries)) return { domain: range(0, 1), isBoolean: true }
    for (const entry of entries) if (this.sets.has(entry.text)) this.axisNamed(entry.text, entry)
    const { ranges, type } = this.readValues(entries)
    return { domain: unionOf(ranges), ...(type === 'name' && { valueNames: this.valueNames }) }
  }

  /** Numbers and ranges, or else names. The name of an earlier set stands for its members. */
  private readValues(entries: readonly Piece[]): { ranges: Range[]; type: Item['type'] } {
    let type: Item['type'] | undefined
    const ranges = entries.flatMap((entry): readonly Range[] => {
      const { text } = entry
      if (/^-?\d*\.\d+$|\d\.\d.*\.\.|\.\..*\d\.\d|^(real|float)$/i.test(text))
        throw new Mistake(
          'clauses can hold only finitely many values, so use whole numbers; scale them if need be',
          entry,
        )
      const [set, numbers] = [this.sets.get(text), rangeIn(entry)]
      if (set?.values.length === 0) return []
      const own = set?.type ?? (numbers ? 'number' : 'name')
      if ((type ??= own) !== own || (!numbers && !isName(text)) || this.declared.has(text))
        throw new Mistake(
          `"${text}" cannot be a value here; write whole numbers, or new names, but not both`,
          entry,
        )
      if (set) return set.values.map((value) => [value, value])
      return numbers ? [numbers] : domainOf([this.numberOf(text)])
    })
    return { ranges, type: type ?? 'name' }
  }

  private numberOf(name: string): number {
    const number = this.valueNumbers.get(name) ?? this.valueNames.push(name) - 1
    this.valueNumbers.set(name, number)
    return number
  }
}
