// The marks along the time axis of a chart.
import { consecutive } from '../form'
import type { GanttPicture } from '../picture'
import { dayLabel } from '../roster/calendar'
import type { Calendar } from './calendar'
import { clockText, dateOf, weekdayAt } from './dates'

type Ticks = GanttPicture['ticks']

const MOST_TICKS = 10
/** Up to so many days are marked by the hour, and up to so many each with its number. */
const [DAYS_IN_HOURS, DAYS_IN_FULL] = [3, 25]

export function ticksUpTo(end: number, calendar: Calendar | undefined): Ticks {
  if (!calendar) {
    const size = 10 ** Math.floor(Math.log10(Math.max(1, end / MOST_TICKS)))
    const step = [1, 2, 5, 10].map((factor) => factor * size).find((one) => end / one <= MOST_TICKS) ?? end
    return consecutive(Math.floor(end / step) + 1).map((i) => ({ time: i * step, label: String(i * step) }))
  }
  const { perDay } = calendar
  const days = consecutive(Math.ceil(end / perDay)).map((i) => {
    const day = calendar.dayAt(i * perDay)
    const opensWeek = i === 0 || day - weekdayAt(day) > calendar.dayAt((i - 1) * perDay)
    return { time: i * perDay, date: dayLabel(dateOf(day)), opensWeek }
  })
  if (perDay > 1 && days.length <= DAYS_IN_HOURS) return hourTicks(end, calendar, days)
  const weeks = days.filter(({ opensWeek }) => opensWeek)
  if (days.length <= DAYS_IN_FULL)
    return days.map(({ time, date, opensWeek }, i) => {
      const [weekday, number, month] = date.split(' ')
      // A week of one day has no room for its heading.
      const heading =
        opensWeek && (days.length <= MOST_TICKS || !days[i + 1]?.opensWeek) ? `${number} ${month}` : undefined
      return { time, label: days.length <= MOST_TICKS ? `${weekday} ${number}` : number, heading }
    })
  const every = Math.ceil(weeks.length / MOST_TICKS)
  return weeks
    .filter(({ time }, i) => i % every === 0 && (weeks.at(i + every)?.time ?? Infinity) - time > end / 16)
    .map(({ time, date }) => ({ time, label: '', heading: date.slice(4) }))
}

function hourTicks(end: number, calendar: Calendar, days: { time: number; date: string }[]): Ticks {
  const { slots, step } = calendar
  const minutes = [5, 10, 15, 30, 60, 120, 180, 240, 360, 720].find(
    (size) => size >= step && (end * step) / size <= MOST_TICKS,
  )
  const every = (minutes ?? 720) / step
  return days.flatMap(({ time, date }) =>
    slots.flatMap((minute, slot) =>
      slot % every > 0 || time + slot >= end || (slot > 0 && slots.length - slot < every * 0.7)
        ? []
        : { time: time + slot, label: clockText(minute), heading: slot === 0 ? date : undefined },
    ),
  )
}
