// People with their groups beside them, or groups with their members.
import { InputError } from '../../../fault'
import type { Groups } from '../../../puzzles/groups/schema'
import { finderOf, type NameFinder } from '../../../puzzles/kept/name-finder'
import { quoted } from '../../spreadsheet/sheet'
import { namesIn, placeOf, suggestionFor, type Draft, type Layout } from '../draft'
import { bestPosition, filled, turned, type Cell, type Line } from '../lines'

const GROUP = /^(group|team|table)$/i

/** From 0, or NaN. */
const roundIn = (text: string): number => Number(/^round (\d+)$/i.exec(text)?.[1]) - 1

interface Reading {
  puzzle: Groups
  draft: Draft
  people: NameFinder
  groups: NameFinder
}

export function groupsLayouts(puzzle: Groups): Layout[] {
  const names = { puzzle, people: finderOf(puzzle.people), groups: finderOf(puzzle.groups) }
  return [
    (lines, draft) => readByPerson(lines, { ...names, draft }),
    (lines, draft) => readByGroup(lines, { ...names, draft }),
    (lines, draft) => readByGroup(turned(lines), { ...names, draft }),
    (lines, draft) => readUnheaded(lines, { ...names, draft }),
  ]
}

function seat(members: Cell, round: number, group: Cell, { puzzle, draft, people }: Reading): void {
  for (const text of namesIn(members.text, people)) {
    const person = people.placeOf(text)
    if (person < 0) draft.leaveOut('person', { ...members, text }, people)
    else if (round >= puzzle.rounds || round < 0)
      draft.remark(`round ${round + 1} is left out: there is no such round`, group)
    else {
      const place = person * puzzle.rounds + round
      draft.set(place, draft.valueIn(place, group), members)
    }
  }
}

const namesSome = (people: NameFinder) => (text: string) => namesIn(text, people).some(people.has)

/** Under the heading "Group", or "Round 1", "Round 2" and so on. */
function readByPerson(lines: readonly Line[], reading: Reading): boolean {
  const roundsIn = (line: Line): number[] =>
    line.map(({ text }) => (GROUP.test(text) && reading.puzzle.rounds === 1 ? 0 : roundIn(text)))
  const top = lines.findIndex(
    (line) =>
      roundsIn(line).some((round) => round >= 0) && !line.some(({ text }) => reading.groups.has(text)),
  )
  if (top < 0) return false
  const [rounds, body] = [roundsIn(lines[top]), lines.slice(top + 1)]
  const columns = [...rounds.keys()].filter((at) => rounds[at] >= 0)
  const side = bestPosition(body, namesSome(reading.people), columns)
  if (side < 0) return false
  for (const line of body) for (const at of columns) seat(line[side], rounds[at], line[at], reading)
  return true
}

/** Without such headings, the columns that hold groups are the rounds. */
function readUnheaded(lines: readonly Line[], reading: Reading): boolean {
  const { people, groups, puzzle } = reading
  const side = bestPosition(lines, people.has)
  const named = lines.filter((line) => side >= 0 && people.has(line[side].text))
  const columns = [...lines[0].keys()].filter(
    (at) => at !== side && named.some((line) => groups.has(line[at].text)),
  )
  if (columns.length === 0 || columns.length > puzzle.rounds) return false
  for (const line of lines)
    if (named.includes(line) || columns.some((at) => groups.has(line[at].text)))
      columns.forEach((at, round) => seat(line[side], round, line[at], reading))
  return true
}

/** A line of groups heads their members, who may stand in one cell or in several lines. */
function readByGroup(lines: readonly Line[], reading: Reading): boolean {
  const { people, groups, draft } = reading
  const seats: { members: Cell; round: number; group: Cell }[] = []
  let [heading, round]: [Line | undefined, number] = [undefined, 0]
  for (const line of lines) {
    if (roundIn(line[0].text) >= 0) round = roundIn(line[0].text)
    const hasLabels = heading !== undefined && !groups.has(heading[0].text) && !people.has(line[0].text)
    if (hasLabels && /^(score|total)/i.test(line[0].text)) continue
    const cells = filled(line.slice(Number(hasLabels)))
    const count = (names: NameFinder): number => cells.filter(({ text }) => names.has(text)).length
    if (count(groups) > count(people)) heading = line
    else
      for (const members of heading ? cells : [])
        seats.push({ members, round, group: heading?.[line.indexOf(members)] ?? members })
  }
  const known = seats.filter(
    ({ members, group }) => groups.has(group.text) && namesSome(people)(members.text),
  )
  if (known.length === 0) return false
  for (const { members, round, group } of seats) {
    if (groups.has(group.text)) seat(members, round, group, reading)
    else if (!namesSome(people)(members.text)) draft.passOver(group, [members])
    else
      throw new InputError(
        group.text
          ? `there is no group ${quoted(group.text)}${suggestionFor(group.text, groups.names)}`
          : `${quoted(members.text)} stands with no group`,
        placeOf(group.text ? group : members),
      )
  }
  return true
}
