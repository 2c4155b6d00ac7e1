// A roster with a line for each shift that is worked: a name, a date and the shift, in any order.
import { InputError } from '../../../fault'
import { consecutive } from '../../../puzzles/form'
import { OFF } from '../../../puzzles/roster/shifts'
import { quoted } from '../../spreadsheet/sheet'
import { datesAmong } from '../dates'
import { placeOf } from '../draft'
import { bestPosition, filled, remembering, type Line } from '../lines'
import type { RosterReading } from './roster-reading'

/** So many lines tell which column is which. */
const SAMPLE = 200
const WIDEST = 30

export function readRosterList(lines: readonly Line[], reading: RosterReading): boolean {
  const { draft, days, isPerson, isPost } = reading
  if (lines[0].length > WIDEST) return false
  const isDate = remembering(days.isDate)
  const sample = lines.slice(0, SAMPLE)
  const who = bestPosition(sample, isPerson)
  const named = sample.filter((line) => who >= 0 && isPerson(line[who].text))
  // A shift such as "9-5" can be read as a date.
  const when = bestPosition(named, (text) => isDate(text) && !isPost(text), [who])
  const dated = named.filter((line) => when >= 0 && isDate(line[when].text))
  const what = [reading.posts.has, (text: string) => !isPerson(text) && reading.dutyIn(text)]
    .map((test) => bestPosition(dated, test, [who, when]))
    .find((at) => at >= 0)
  if (what === undefined || 2 * dated.length <= named.length) return false

  const first = lines.findIndex((line) => isDate(line[when].text) && line[who].text !== '')
  // People under the name of a shift are a grid.
  if (lines.some((line) => !isDate(line[when].text) && reading.posts.has(line[who].text))) return false
  const body = lines.slice(first)
  const dates = days.written(body.map((line) => line[when]))
  if (days.countIn(dates) === 0) return false
  const listed = new Set<number>()
  let spellsOutDaysOff = false
  for (const [at, line] of body.entries()) {
    const date = dates[at]
    if (!date && isPerson(line[who].text))
      throw new InputError(`expected a date, not ${quoted(line[when].text)}`, placeOf(line[when]))
    if (!date || line[who].text === '') {
      draft.passOver(filled(line)[0], filled(line).slice(1))
      continue
    }
    const [day, people] = [reading.dayOf(date, line[when]), reading.peopleAt(line[who])]
    for (const person of day < 0 ? [] : people) {
      const duty = reading.dutyAt(line[what])
      reading.set(person, day, duty, line[what])
      listed.add(person)
      spellsOutDaysOff ||= duty === OFF
    }
  }
  reading.remarkOnStrayDates()

  const span = datesAmong(dates).sort()
  const covered = consecutive(days.dates.length).filter(
    (day) => span[0] <= days.dates[day] && days.dates[day] <= span[span.length - 1],
  )
  const unlisted = (): number => draft.values.filter((value) => value === null).length
  const before = unlisted()
  reading.setRestOff(listed, covered)
  if (spellsOutDaysOff && unlisted() < before)
    draft.remark('a day for which someone has no line is read as a day off too', body[0][what])
  return true
}
