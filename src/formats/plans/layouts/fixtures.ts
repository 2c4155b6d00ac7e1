// A line for each match, a column for each team, or a cross table.
import { InputError } from '../../../fault'
import { groupBy } from '../../../group-by'
import type { Fixtures } from '../../../puzzles/fixtures/schema'
import { cellsOf, matchesOf, roundCountOf, roundDatesOf } from '../../../puzzles/fixtures/season'
import { finderOf, type NameFinder } from '../../../puzzles/kept/name-finder'
import { dayLabel } from '../../../puzzles/roster/calendar'
import { counted } from '../../../words'
import { quoted } from '../../spreadsheet/sheet'
import { DateFinder } from '../dates'
import { placeOf, type Draft, type Layout } from '../draft'
import { bestPosition, filled, turned, type Cell, type Line } from '../lines'

const VERSUS = / (?:v|vs|versus|[-–])\.? /i
const ROUND = /^(?:(?:round|week|matchday|r) ?)?(\d{1,3})$/i
const BYE = /^\(?bye\)?$/i

/** A match as a table has it: the cells that name its teams, and its round or date. */
interface Written {
  home: Cell
  away: Cell
  when: Cell
}

type Finder = (lines: readonly Line[], teams: NameFinder, draft: Draft) => Written[]

export function fixturesLayouts(puzzle: Fixtures): Layout[] {
  const teams = finderOf(puzzle.teams)
  const byTeamDown: Finder = (lines, ...rest) => byTeam(turned(lines), ...rest)
  return [byTeam, byTeamDown, crossTable, byRound].map((find) => (lines, draft) => {
    const written = find(lines, teams, draft)
    if (!written.some(({ home, away }) => teams.has(home.text) && teams.has(away.text))) return false
    enter(written, puzzle, teams, draft)
    return true
  })
}

const linesIn = (cell: Cell): Cell[] => filled(cell.text.split('\n').map((text) => ({ ...cell, text })))

/** Each match stands there twice, as "v Elm" for its host and as "at Ash" for the visitor. */
const byTeam: Finder = (lines, teams, draft) => {
  const top = lines.findIndex((line) => line.slice(1).filter(({ text }) => teams.has(text)).length > 1)
  const entries = lines.slice(top + 1).flatMap(([when, ...cells]) =>
    cells.flatMap((cell, at) =>
      linesIn(cell).flatMap((one) => {
        const [, side, text] = /^(v|vs|at|@)\.? (.+)$/i.exec(one.text) ?? []
        if (!side && !BYE.test(one.text))
          draft.remark(`${quoted(one.text)} is left out: write "v" or "at" before a team`, one)
        return side && top >= 0
          ? { isHome: /^v/i.test(side), own: lines[top][at + 1], other: { ...one, text }, when }
          : []
      }),
    ),
  )
  const keyed = entries.map(({ isHome, own, other, when }) => {
    const [home, away] = isHome ? [own, other] : [other, own]
    const key = JSON.stringify([
      when.line,
      when.column,
      ...[home, away].map(({ text }) => teams.find(text) ?? text),
    ])
    return { key, isHome, home, away, when }
  })
  return [...groupBy(keyed, ({ key }) => key).values()].flatMap((same) => {
    const [hosted, visited] = [true, false].map((side) => same.filter(({ isHome }) => isHome === side))
    return hosted.length >= visited.length ? hosted : visited
  })
}

/** Hosts down the side, visitors along the top. */
const crossTable: Finder = (lines, teams) => {
  const headingsOf = (line: Line): Cell[] => {
    const bare = line.map((cell) => ({ ...cell, text: cell.text.replace(/^v /, '') }))
    const count = (cells: Line): number => cells.filter(({ text }) => teams.has(text)).length
    return count(bare) >= count(line) ? bare : [...line]
  }
  const top = lines.findIndex(
    (line) =>
      headingsOf(line)
        .slice(1)
        .filter(({ text }) => teams.has(text)).length > 1,
  )
  const body = lines.slice(top + 1)
  if (top < 0 || 2 * body.filter(([host]) => teams.has(host.text)).length <= body.length) return []
  if (teams.has(lines[top][0].text) || /\d/.test(lines[top][0].text)) return []
  const visitors = headingsOf(lines[top])
  return body.flatMap(([home, ...cells]) =>
    cells.flatMap((cell, at) =>
      linesIn(cell).flatMap((when) =>
        /^[-–—x×]$/i.test(when.text) ? [] : { home, away: visitors[at + 1], when },
      ),
    ),
  )
}

/** The teams stand in two columns, or in one as "Ash v Elm". A round may be named only in its first line. */
const byRound: Finder = (lines, teams, draft) => {
  const top = lines.findIndex((line) =>
    ['home', 'away'].every((word) => line.some(({ text }) => text.toLowerCase() === word)),
  )
  const body = lines.slice(top + 1)
  const headed = (word: string): number => lines[top].findIndex(({ text }) => text.toLowerCase() === word)
  const first = bestPosition(body, teams.has)
  const paired = bestPosition(body, (text) => VERSUS.test(text) && text.split(VERSUS).every(teams.has))
  const [home, away] =
    top >= 0
      ? [headed('home'), headed('away')]
      : paired >= 0
        ? [paired, paired]
        : [first, bestPosition(body, teams.has, [first])].sort((a, b) => a - b)
  const side = bestPosition(body, (text) => /\d/.test(text) && !/^\d\d?:\d\d$/.test(text), [home, away])
  if (home < 0 || side < 0) return []
  let when: Cell | undefined
  return body.flatMap((line) => {
    if (/\d/.test(line[side].text)) when = line[side]
    const parts = line[home].text.split(VERSUS).map((text) => ({ ...line[home], text }))
    const [host, visitor] = home === away ? parts : [line[home], line[away]]
    if (!visitor?.text || !host.text || (BYE.test(visitor.text) && !teams.has(visitor.text))) return []
    if (!when && teams.has(host.text)) draft.remark('this match is left out: it has no round', host)
    return when ? { home: host, away: visitor, when } : []
  })
}

/** By cell. A date that the season does not have is remarked on, and has none. */
function roundsOf(cells: readonly Cell[], puzzle: Fixtures, draft: Draft): (number | undefined)[] {
  const [days, count] = [roundDatesOf(puzzle), roundCountOf(puzzle)]
  const finder = new DateFinder(days)
  const dates = days.length > 0 ? finder.written(cells) : []
  // A long season can have one day of the year twice.
  const labelled = groupBy(days.keys(), (round) => dayLabel(days[round]).slice(4))
  return cells.map((cell, at) => {
    const alike = (labelled.get(cell.text.replace(/^\p{L}{3} (?=\d)/u, '')) ?? []).filter((round) =>
      dayLabel(days[round]).endsWith(cell.text),
    )
    const number = ROUND.exec(cell.text)?.[1]
    if (!number && !dates[at] && alike.length === 0)
      throw new InputError(
        `${quoted(cell.text)} is no round; write one like "Round 1"${days[0] ? ` or ${days[0]}` : ''}`,
        placeOf(cell),
      )
    const round = number ? Number(number) - 1 : (alike[0] ?? finder.placeOf(dates[at]))
    if (alike.length <= 1 && round >= 0 && round < count) return round
    const cause = alike.length > 1 ? 'it does not say in which year' : 'there is no such round'
    draft.remark(`${quoted(cell.text)} is left out: ${cause}`, cell)
    return undefined
  })
}

/** Repeats of a fixture are numbered in the order of their rounds, and the one that either may host comes last. */
function enter(written: readonly Written[], puzzle: Fixtures, teams: NameFinder, draft: Draft): void {
  const rounds = roundsOf(
    written.map(({ when }) => when),
    puzzle,
    draft,
  )
  const played = written.flatMap((match, at) => {
    const strangers = [match.home, match.away].filter(({ text }) => !teams.has(text))
    for (const cell of strangers) draft.leaveOut('team', cell, teams)
    const round = rounds[at]
    return strangers.length > 0 || round === undefined ? [] : { ...match, round }
  })
  const pairOf = (...pair: number[]): string => String(pair.sort((a, b) => a - b))
  const open = groupBy(matchesOf(puzzle), ({ team, opponent }) => pairOf(team, opponent))
  for (const { home, away, round } of played.toSorted((a, b) => a.round - b.round)) {
    const [host, visitor] = [home, away].map(({ text }) => teams.placeOf(text))
    const left = open.get(pairOf(host, visitor)) ?? []
    const at = left.findIndex(({ team, leg }) => !leg || team === host)
    if (at < 0)
      throw new InputError(
        host === visitor
          ? `${home.text} cannot play itself`
          : `${home.text} v ${away.text} is one match too many: they meet ${counted(puzzle.meetings, 'time')}${puzzle.meetings > 1 ? ', and take turns to host' : ''}`,
        placeOf(away),
      )
    const [when, who] = cellsOf(puzzle, left.splice(at, 1)[0]).map((cell) => draft.cells.placeOf(cell))
    draft.set(when, draft.cells.variables[when].valueNames?.[round] ?? null, away)
    if (who !== undefined) draft.set(who, teams.names[host], away)
  }
}
