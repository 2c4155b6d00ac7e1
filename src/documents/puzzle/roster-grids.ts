// The grids of a roster that are typed or pasted: cover, requests and the last days of the previous roster.
import { InputError } from '../../fault'
import { readEntry, saysNothing } from '../../formats/spreadsheet/entries'
import { withNewId } from '../../puzzles/records'
import { datesBefore, datesOf, dayLabel, isDate, weekdays } from '../../puzzles/roster/calendar'
import { keyOfCell, needOn, numberIn, type GridCell } from '../../puzzles/roster/cover'
import { requestsIn, requestText, saysOff, shiftCalled, shiftName } from '../../puzzles/roster/grid-texts'
import { rosterLists } from '../../puzzles/roster/lists'
import { rosterKinds } from '../../puzzles/roster/rules'
import type { Need, Person, Roster } from '../../puzzles/roster/schema'
import { OFF } from '../../puzzles/roster/shifts'
import type { Rule } from '../../puzzles/rules/fields'
import { sentenceOf } from '../../puzzles/rules/sentence'
import { edited, type Edited } from './edit'
import { makeWish } from './rules'

/** A `day` is a date or, in the cover grid, a day of the week. */
export interface Typed {
  row: number
  day: string
  text: string
}

export interface DayGrid {
  /** What a row is: "person". */
  noun: string
  rows: string[]
  days: string[]
  textAt(row: number, day: string): string
  /** What holds where nothing is typed. */
  hintAt?(row: number, day: string): string
  /** What an empty cell among pasted ones stands for. */
  pastedBlank?: string
  withTexts(cells: readonly Typed[]): Edited
}

export const headingOf = (day: string): string => (isDate(day) ? dayLabel(day) : day)

/** Says which of several cells is at fault. */
function readCells<Value>(
  rows: readonly string[],
  cells: readonly Typed[],
  read: (cell: Typed) => Value,
): (Typed & { value: Value })[] {
  return cells.map((cell) => {
    try {
      return { ...cell, value: read({ ...cell, text: cell.text.trim() }) }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new InputError(`${rows[cell.row]} on ${headingOf(cell.day)}: ${error.message}`)
    }
  })
}

export function coverGrid(roster: Roster, isByDate: boolean): DayGrid {
  const lines = roster.shifts.flatMap(({ id, name, roles = [] }) => [
    { name, of: { shift: id } },
    ...[...new Set(roles)].map((role) => ({ name: `${name}: ${role}`, of: { shift: id, role } })),
  ])
  const rows = lines.map(({ name }) => name)
  const cellAt = (row: number, day: string): GridCell => ({ ...lines[row].of, day })
  return {
    noun: 'shift',
    rows,
    days: isByDate ? datesOf(roster) : weekdays.filter((day) => roster.weekdays?.includes(day) ?? true),
    textAt: (row, day) => String(numberIn(roster, cellAt(row, day)) ?? ''),
    hintAt: (row, day) => (isByDate ? String(needOn(roster, cellAt(row, day)) ?? '') : ''),
    withTexts(cells) {
      const numbers = readCells(rows, cells, ({ text }) =>
        saysNothing(text) ? undefined : Number(readEntry({ key: 'amount', title: '', type: 'number' }, text)),
      )
      const isFirst = !roster.cover?.length && numbers.some(({ value }) => value !== undefined)
      const { draft, notes } = isFirst ? withGridRule(roster) : { draft: roster, notes: [] }
      const needs = new Map(draft.cover?.map((need) => [keyOfCell(need), need]))
      for (const { row, day, value } of numbers) {
        const cell = cellAt(row, day)
        if (value === undefined) needs.delete(keyOfCell(cell))
        else needs.set(keyOfCell(cell), { ...cell, amount: value })
      }
      const result = edited(roster, { ...draft, cover: [...needs.values()] })
      return { ...result, notes: [...notes, ...result.notes] }
    },
  }
}

/** One number for all shifts and days would contradict the grid, so that rule hands its number over to it. */
function withGridRule(roster: Roster): { draft: Roster; notes: string[] } {
  if (roster.rules.some(({ kind }) => kind === 'grid')) return { draft: roster, notes: [] }
  const blanks = { kind: 'grid', shift: [], day: [] }
  const [flat, ...others] = roster.rules.filter(
    ({ id, kind, shift, day, who }) =>
      kind === 'cover' && !roster.off.includes(id) && [shift, day, who].flat().length === 0,
  )
  const wording = (rule: Rule): string =>
    sentenceOf(
      rosterKinds.grid,
      rule,
      rosterLists(roster),
      roster.wishes.some((wish) => wish.rule === rule.id),
    )
  if (!flat || others.length > 0) {
    const [numbered, id] = withNewId(roster, 'grid')
    const rule = { id, ...blanks, bound: 'exactly' }
    return {
      draft: { ...numbered, rules: [...roster.rules, rule] },
      notes: [`A rule is added: ${wording(rule)}.`],
    }
  }
  const rule = { id: flat.id, ...blanks, bound: flat.bound }
  const cover = roster.shifts.flatMap(({ id }) =>
    weekdays.map((day): Need => ({ shift: id, day, amount: Number(flat.amount) })),
  )
  return {
    draft: { ...roster, cover, rules: roster.rules.map((one) => (one === flat ? rule : one)) },
    notes: [`A rule now reads: ${wording(rule)}. Its ${Number(flat.amount)} stands in the other cells.`],
  }
}

/** The people, each with the entries of the typed days replaced. */
function withEntries<Key extends 'before' | 'requests'>(
  roster: Roster,
  key: Key,
  cells: readonly Typed[],
  read: (cell: Typed) => NonNullable<Person[Key]>,
): Roster {
  const entries = readCells(namesOf(roster), cells, (cell) => {
    if (!isDate(cell.day)) throw new InputError('this grid goes by dates')
    return read(cell)
  })
  const people = roster.people.map((person, row) => {
    const own = new Map(
      entries.flatMap((entry) => (entry.row === row ? [[entry.day, entry.value] as const] : [])),
    )
    if (own.size === 0) return person
    const all = [...(person[key] ?? []).filter(({ day }) => !own.has(day)), ...[...own.values()].flat()]
    return { ...person, [key]: all.sort((a, b) => a.day.localeCompare(b.day)) }
  })
  return { ...roster, people }
}

const namesOf = ({ people }: Roster): string[] => people.map(({ name }) => name)

export const requestGrid = (roster: Roster): DayGrid => ({
  noun: 'person',
  rows: namesOf(roster),
  days: datesOf(roster),
  textAt: (row, date) =>
    (roster.people[row].requests ?? [])
      .flatMap((one) => (one.day === date ? requestText(roster, one) : []))
      .join(', '),
  withTexts(cells) {
    const draft = withEntries(roster, 'requests', cells, ({ day, text }) => requestsIn(roster, day, text))
    const isFirst =
      !hasRequests(roster) && hasRequests(draft) && !roster.rules.some(({ kind }) => kind === 'requests')
    if (!isFirst) return edited(roster, draft)
    const [numbered, id] = withNewId(draft, 'requests')
    const rule = { id, kind: 'requests', person: [] }
    const { puzzle } = makeWish(edited(roster, { ...numbered, rules: [...roster.rules, rule] }).puzzle, id)
    return {
      puzzle,
      notes: [`A wish is added: ${sentenceOf(rosterKinds.requests, rule, rosterLists(roster), true)}.`],
    }
  },
})

const hasRequests = ({ people }: Roster): boolean => people.some(({ requests }) => requests?.length)

export const previousGrid = (roster: Roster, days: number): DayGrid => ({
  noun: 'person',
  rows: namesOf(roster),
  days: datesBefore(roster, days),
  pastedBlank: OFF,
  textAt(row, date) {
    const entry = roster.people[row].before?.findLast(({ day }) => day === date)
    return !entry ? '' : entry.shift === undefined ? OFF : shiftName(roster, entry.shift)
  },
  withTexts(cells) {
    const isOff = (text: string): boolean =>
      !roster.shifts.some(({ name }) => name === text) && (saysOff(text) || saysNothing(text))
    const draft = withEntries(roster, 'before', cells, ({ day, text }) => {
      if (day >= roster.start) throw new InputError('that is not before the first day')
      return text === '' ? [] : [isOff(text) ? { day } : { day, shift: shiftCalled(roster, text) }]
    })
    return edited(roster, draft)
  },
})
