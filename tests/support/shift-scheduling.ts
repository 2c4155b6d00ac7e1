// Scores a roster for a shift scheduling instance, from the benchmark's published rules and with none of the engine.
import { total } from './plain'

function sectionsOf(text: string) {
  const sections: Record<string, string[][]> = {}
  let rows: string[][] = []
  for (const line of text.split(/\r?\n/).map((one) => one.replace(/#.*/, '').trim())) {
    if (line.startsWith('SECTION_')) rows = sections[line.slice('SECTION_'.length)] = []
    else if (line) rows.push(line.split(','))
  }
  return sections
}

/** `solution` is as `solve --json` gives it: "A 2027-01-04" is a shift's id or "off". */
export function scoreRoster(text: string, solution: Record<string, unknown>) {
  const { HORIZON, SHIFTS, STAFF, DAYS_OFF, SHIFT_ON_REQUESTS, SHIFT_OFF_REQUESTS, COVER } = sectionsOf(text)
  const days = Array.from({ length: Number(HORIZON[0][0]) }, (_, day) => day)
  const shiftOf = (person: string, day: number | string) =>
    solution[`${person} ${new Date(Date.UTC(2027, 0, 4 + Number(day))).toISOString().slice(0, 10)}`]
  const broken: string[] = []

  for (const [person, caps, ...limits] of STAFF) {
    const [mostMinutes, leastMinutes, longestRun, shortestRun, shortestBreak, mostWeekends] =
      limits.map(Number)
    const check = (rule: string, isKept: boolean) => isKept || broken.push(`${person}: ${rule}`)
    const row = days.map((day) => shiftOf(person, day))
    const shifts = row.map((id) => SHIFTS.find(([other]) => other === id))
    check(
      'one shift or none',
      days.every((day) => shifts[day] || row[day] === 'off'),
    )
    check(
      'succession',
      days.every((day) => !shifts[day]?.[2]?.split('|').some((id) => id === row[day + 1])),
    )
    for (const [id, most] of caps.split('|').map((cap) => cap.split('=')))
      check(`cap on ${id}`, row.filter((other) => other === id).length <= Number(most))
    const minutes = total(shifts.map((shift) => Number(shift?.[1] ?? 0)))
    check('minutes', leastMinutes <= minutes && minutes <= mostMinutes)
    const runs = shifts
      .map((shift) => (shift ? 'w' : 'o'))
      .join('')
      .match(/w+|o+/g)!
    check(
      'longest run',
      runs.every((run) => run[0] === 'o' || run.length <= longestRun),
    )
    check(
      'shortest run',
      runs.slice(1, -1).every((run) => run.length >= (run[0] === 'w' ? shortestRun : shortestBreak)),
    )
    const weekends = new Set(
      days.filter((day) => day % 7 >= 5 && shifts[day]).map((day) => Math.floor(day / 7)),
    )
    check('weekends', weekends.size <= mostWeekends)
    for (const [who, ...off] of DAYS_OFF)
      check('days off', who !== person || off.every((day) => !shifts[Number(day)]))
  }

  const cost = total([
    ...SHIFT_ON_REQUESTS.map(([person, day, id, weight]) =>
      shiftOf(person, day) === id ? 0 : Number(weight),
    ),
    ...SHIFT_OFF_REQUESTS.map(([person, day, id, weight]) =>
      shiftOf(person, day) === id ? Number(weight) : 0,
    ),
    ...COVER.map(([day, id, wanted, under, over]) => {
      const extra = STAFF.filter(([person]) => shiftOf(person, day) === id).length - Number(wanted)
      return extra < 0 ? -extra * Number(under) : extra * Number(over)
    }),
  ])
  return { broken, cost }
}
