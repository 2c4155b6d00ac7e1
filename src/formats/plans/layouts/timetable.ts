// A week for each group, teacher or room: the days along the top, and a row for each period.
import { ifReadable } from '../../../puzzles/schedule/clock'
import { drawnValues } from '../../../puzzles/kept/plan'
import { NameFinder } from '../../../puzzles/kept/name-finder'
import { coursesOf } from '../../../puzzles/timetable/courses'
import { timetablePicture } from '../../../puzzles/timetable/picture'
import type { Timetable } from '../../../puzzles/timetable/schema'
import { quoted } from '../../spreadsheet/sheet'
import { Draft, type Layout } from '../draft'
import { filled, type Cell, type Line } from '../lines'
import { enterSessions, ownersIn, VIEWS, type Slot, type View } from './timetable-sessions'

/** "7A · 2", or under a title that says whose week it is, "Period 2" or "2". */
const ROW_LABEL = /^(?:(.+) · |period |p)?(\d{1,2})$/i

export const timetableLayout =
  (puzzle: Timetable): Layout =>
  (lines, draft, sheet) => {
    const courses = coursesOf(puzzle)
    const owners = new Map(VIEWS.map((view) => [view, new NameFinder(ownersIn(view, puzzle, courses))]))
    const isOwner = (text: string): boolean => [...owners.values()].some((names) => names.has(text))
    const title = isOwner(sheet.name) ? { ...lines[0][0], text: sheet.name } : undefined
    const slots = slotsIn(lines, puzzle, draft, isOwner, title)
    if (slots.length === 0) return false

    const fit = (view: View): number =>
      slots.filter(({ owner }) => owner && owners.get(view)?.has(owner.text)).length
    const most = Math.max(...VIEWS.map(fit))
    const likely = VIEWS.filter((view) => fit(view) === most)
    // A room may be called as its class is. Then it is the view that would be drawn most like this.
    const marks = likely.map((view) => (likely.length > 1 ? likeness(slots, view, puzzle, draft) : 0))
    enterSessions(slots, likely[marks.indexOf(Math.max(...marks))], puzzle, draft)
    return true
  }

function slotsIn(
  lines: readonly Line[],
  { days, periods }: Timetable,
  draft: Draft,
  isOwner: (text: string) => boolean,
  firstTitle: Cell | undefined,
): Slot[] {
  const names = new NameFinder(days)
  function dayIn(text: string): number {
    const meant = names.has(text) ? [text] : names.shortenedTo(text)
    return meant.length === 1 ? names.placeOf(meant[0]) : -1
  }
  let heading: { cells: Line; days: number[] } | undefined
  let title = firstTitle
  return lines.flatMap((line): Slot[] => {
    const [label, ...cells] = line
    const [, owner, period] = ROW_LABEL.exec(label.text) ?? []
    const found = cells.map(({ text }) => dayIn(text))
    const isHeading = !owner && 2 * found.filter((day) => day >= 0).length > filled(cells).length
    const isTitle = isOwner(label.text) && (isHeading || (!period && filled(cells).length === 0))
    if (isTitle) title = label
    if (isHeading) heading = { cells, days: found }
    if (isTitle || isHeading || !heading) return []
    if (!period || Number(period) < 1 || Number(period) > periods) {
      draft.remark(`${quoted(filled(line)[0].text)} is left out: there is no such period`, filled(line)[0])
      return []
    }
    const { cells: headings, days: dayAt } = heading
    return cells.flatMap((cell, at) => {
      if (dayAt[at] < 0 && cell.text) draft.leaveOut('day', headings[at].text ? headings[at] : cell, names)
      const time = dayAt[at] * periods + Number(period) - 1
      return dayAt[at] < 0 ? [] : { owner: owner ? { ...label, text: owner } : title, time, cell }
    })
  })
}

/** How many of the cells would be drawn just as they are, had they been read in this view. */
function likeness(slots: readonly Slot[], view: View, puzzle: Timetable, { cells }: Draft): number {
  const trial = new Draft(puzzle, cells)
  const read = ifReadable(() => (enterSessions(slots, view, puzzle, trial), trial.values))
  if (!read) return -1
  const drawn = new Set(
    timetablePicture(puzzle, drawnValues(read), view)
      .cells.flat()
      .map(({ text }) => text),
  )
  return slots.filter(({ cell }) => drawn.has(cell.text)).length
}
