// A second statement of the roster's rules, written from their wording and the manual, with none of the engine.
import { outBy, total } from './plain'

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const range = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i)
const clock = (time) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3))

/** Days are numbered from 1970, whose day 4 is a Monday. */
export const numberOf = (date: string) => Date.parse(date) / 86_400_000
export const dateOf = (day: number) => new Date(day * 86_400_000).toISOString().slice(0, 10)
const weekdayOf = (day) => WEEKDAYS[(day + 4) % 7]
const mondayOf = (day) => day - ((day + 3) % 7)

/** `rows` has each person's values as a solution shows them. Rules name everything by its name. */
export function rosterChecker(roster, rows: string[][]) {
  const { people, shifts, cover = [] } = roster
  const isOpen = (day) => !roster.weekdays || roster.weekdays.includes(weekdayOf(day))
  const first = numberOf(roster.start)
  const days = range(first, first + 7 * roster.days)
    .filter(isOpen)
    .slice(0, roster.days)
  const around = range(first - 70, days.at(-1) + 20)
  const mondays = [...new Set(days.map(mondayOf))]
  const valueOf = (person, day) => rows[people.indexOf(person)][days.indexOf(day)]
  /** A shift's name, "off", or nothing where it is not known. */
  function shiftOf(person, day) {
    if (days.includes(day)) return valueOf(person, day).split(':')[0]
    const earlier = day < first && person.before?.find((one) => one.day === dateOf(day))
    return earlier ? (earlier.shift ?? 'off') : isOpen(day) ? undefined : 'off'
  }
  const roleOf = (person, day) => valueOf(person, day).split(': ')[1]
  const picked = (names, all) => (names?.length ? all.filter(({ name }) => names.includes(name)) : all)
  const pickedDays = (dates) => days.filter((day) => !dates?.length || dates.includes(dateOf(day)))
  const isOn = (person, day, names?) =>
    picked(names, shifts).some(({ name }) => name === shiftOf(person, day))
  const isNotOn = (person, day, names?) => shiftOf(person, day) !== undefined && !isOn(person, day, names)
  const isOnLeave = (person, day) => person.away?.includes(dateOf(day))
  const isAway = (person, day) =>
    isOnLeave(person, day) || [dateOf(day), weekdayOf(day)].some((one) => person.unavailable?.includes(one))
  const shiftAt = (person, day) => shifts.find(({ name }) => name === shiftOf(person, day))
  function spanAt(person, day) {
    const { start, end } = shiftAt(person, day) ?? {}
    return start && [1440 * day + clock(start), 1440 * (day + Number(end <= start)) + clock(end)]
  }
  const minutesOf = ({ start, end, hours }) =>
    hours === undefined ? clock(end) - clock(start) + 1440 * Number(end <= start) : 60 * hours
  const minutesAt = (person, day) => (shiftAt(person, day) ? minutesOf(shiftAt(person, day)) : 0)
  const touches = (...some) => some.some((day) => days.includes(day))
  const onWeekend = (person, monday) => isOn(person, monday + 5) || isOn(person, monday + 6)
  const endsRun = (person, day, { amount, shifts: names }) =>
    range(day - amount + 1, day).every((one) => isOn(person, one, names)) && isNotOn(person, day + 1, names)

  const periods = {
    'in all': [days],
    'on average': [days],
    'each week': mondays.map((monday) => range(monday, monday + 6)),
    'in any 7 days': range(days[0], days.at(-1)).map((last) => range(last - 6, last)),
    'each month': [...new Set(days.map((day) => dateOf(day).slice(0, 7)))].map((month) =>
      range(first - 40, days.at(-1) + 40).filter((day) => dateOf(day).startsWith(month)),
    ),
  }
  /** How far below its minimum, and how far above its maximum, each period is. */
  const workload = (rule, sizeAt, limitsIn) =>
    periods[rule.period].map((period) => {
      const counted = pickedDays(rule.days)
      const now = total(period.filter((day) => counted.includes(day)).map(sizeAt))
      const earlier =
        counted.length === days.length ? total(period.filter((day) => day < first).map(sizeAt)) : 0
      const isWhole = period.every((day) => days.includes(day) || !isOpen(day))
      const [least, most] = limitsIn(period)
      return Math.max(
        0,
        isWhole && rule.bound !== 'at most' ? least - now : 0,
        rule.bound === 'at least' ? 0 : now - Math.max(0, most - earlier),
      )
    })
  const inHours = (minutes) => Math.max(0, Math.ceil(minutes / 60))

  const restAfter = (person, { hours }, applies) =>
    around.flatMap((day) =>
      range(day + 1, day + 9).map((later) => {
        const [before, after] = [spanAt(person, day), spanAt(person, later)]
        return before && after && touches(later) && applies(day)
          ? inHours(60 * hours - after[0] + before[1])
          : 0
      }),
    )
  const tooLong = (amount, isInside) =>
    range(days[0], days.at(-1)).map((last) =>
      Number(touches(...range(last - amount, last)) && range(last - amount, last).every(isInside)),
    )
  const tooShort = (amount, isInside, isOutside) =>
    around.map((day) => {
      if (!isOutside(day - 1) || !isInside(day)) return 0
      const end = range(day + 1, day + amount - 1).find(isOutside)
      return end !== undefined && touches(...range(day - 1, end)) && day <= days.at(-1)
        ? amount - (end - day)
        : 0
    })

  const ofPerson = {
    load: (person, rule) =>
      workload(
        rule,
        (day) => isOn(person, day, rule.shifts),
        () => [rule.amount, rule.amount],
      ),
    hours: (person, rule) =>
      workload(
        rule,
        (day) => (isOn(person, day, rule.shifts) ? minutesAt(person, day) : 0),
        () => [60 * rule.hours, 60 * rule.hours],
      ).map(inHours),
    contract(person, rule) {
      if (person.contract === undefined) return []
      const daily = (60 * person.contract) / (roster.weekdays?.length ?? 7)
      const limitsIn = (period) => [
        Math.round(daily * period.filter((day) => days.includes(day) && !isOnLeave(person, day)).length) -
          60 * rule.hours,
        Math.round(daily * period.filter(isOpen).length) + 60 * rule.hours,
      ]
      return workload(rule, (day) => minutesAt(person, day), limitsIn).map(inHours)
    },
    rest: (person, rule) => restAfter(person, rule, () => true),
    'rest-after': (person, rule) => restAfter(person, rule, (day) => isOn(person, day, rule.shifts)),
    recovery: (person, rule) => restAfter(person, rule, (day) => endsRun(person, day, rule)),
    'days-after': (person, rule) =>
      around.map((day) => {
        const back = range(day + 1, day + rule.days).find((one) => isOn(person, one))
        return back !== undefined && touches(back) && endsRun(person, day, rule)
          ? rule.days - (back - day - 1)
          : 0
      }),
    'weekly-break': (person, { hours }) =>
      mondays.map((monday) => {
        const busy = range(monday - 1, monday + 6).flatMap((day) =>
          isOn(person, day) ? [spanAt(person, day) ?? [1440 * day, 1440 * (day + 1)]] : [],
        )
        const halves = range(48 * monday, 48 * (monday + 7) - 1).map((half) =>
          busy.some(([from, to]) => from <= 30 * half && 30 * half < to) ? ' ' : '.',
        )
        return inHours(
          60 * hours -
            30 *
              Math.max(
                ...halves
                  .join('')
                  .split(' ')
                  .map(({ length }) => length),
              ),
        )
      }),
    follow: (person, rule) =>
      days.map((day) => Number(isOn(person, day - 1, rule.first) && isOn(person, day, rule.then))),
    run: (person, rule) => tooLong(rule.amount, (day) => isOn(person, day, rule.shifts)),
    'long-break': (person, rule) =>
      tooLong(rule.amount, (day) => isNotOn(person, day) && !isAway(person, day)),
    'short-run': (person, { amount, shifts: names }) =>
      tooShort(
        amount,
        (day) => isOn(person, day, names),
        (day) => isNotOn(person, day, names),
      ),
    'short-break': (person, { amount }) =>
      tooShort(
        amount,
        (day) => isNotOn(person, day),
        (day) => isOn(person, day),
      ),
    gap(person, rule) {
      const open = around.filter(isOpen)
      const turns = open.filter((day) => isOn(person, day, rule.shifts))
      return turns
        .slice(1)
        .map((day, i) => (touches(day) ? rule.amount - (open.indexOf(day) - open.indexOf(turns[i]) - 1) : 0))
    },
    weekends: (person, rule) => [
      outBy(total(mondays.map((monday) => onWeekend(person, monday))), rule.bound, rule.amount),
    ],
    'whole-weekends': (person) =>
      mondays.map((monday) => {
        const both = [monday + 5, monday + 6]
        return Number(
          both.every(isOpen) &&
            touches(...both) &&
            both.some((day) => isOn(person, day)) &&
            both.some((day) => isNotOn(person, day)),
        )
      }),
    'weekend-run': (person, { amount }) =>
      mondays.map((monday) =>
        Number(
          !(monday + 5 < first && isOn(person, monday + 5)) &&
            range(0, amount).every((back) => onWeekend(person, monday - 7 * back)),
        ),
      ),
    requests: (person) =>
      (person.requests ?? []).map(({ day, verb, shift, points }) =>
        touches(numberOf(day)) && isOn(person, numberOf(day), shift && [shift]) !== (verb === 'work')
          ? points
          : 0,
      ),
  }

  const eachSlot = (rule, missesIn) =>
    picked(rule.shift, shifts).flatMap((shift) => pickedDays(rule.day).flatMap((day) => missesIn(shift, day)))
  const headcount = (who, { name }, day, role?) =>
    total(who.map((person) => isOn(person, day, [name]) && (!role || roleOf(person, day) === role)))
  const loadsOf = (rule) =>
    picked(rule.people, people).map((person) =>
      total(pickedDays(rule.days).map((day) => isOn(person, day, rule.shifts))),
    )
  const longest = Math.max(...people.map(({ contract = 0 }) => contract)) || 1
  const weightsOf = (rule) =>
    picked(rule.people, people).map(
      (person) =>
        (rule.basis.includes('contract') ? (person.contract ?? longest) : 1) *
        (rule.basis.includes('present')
          ? pickedDays(rule.days).filter((day) => !isOnLeave(person, day)).length
          : 1),
    )
  const carriedOf = (rule) =>
    picked(rule.people, people).map(
      ({ carried }) => carried?.find((one) => one.rule === rule.id)?.amount ?? 0,
    )
  /** Work is poured in until it is used up, always to those who have had least for their weight. */
  function sharesOf(rule, all) {
    const [weights, carried] = [weightsOf(rule), carriedOf(rule)]
    const sharesAt = (level) => weights.map((weight, i) => weight && Math.max(0, level * weight - carried[i]))
    let [low, high] = [-1e4, 1e4]
    for (let step = 0; step < 70; step++) {
      const level = (low + high) / 2
      if (total(sharesAt(level)) > all) high = level
      else low = level
    }
    return sharesAt(low).map((share) => Math.round(1e6 * share) / 1e6)
  }
  const company = (who, how) =>
    days.map((day) => {
      const sides = how.includes('day')
        ? [total(who.map((person) => isOn(person, day)))]
        : shifts.map((shift) => headcount(who, shift, day))
      return how.startsWith('never')
        ? sides.map((size) => size - 1)
        : [who.length - Math.max(...sides, who.length - total(sides))]
    })

  const ofRoster = {
    cover: (rule) =>
      eachSlot(rule, (shift, day) =>
        outBy(headcount(picked(rule.who, people), shift, day), rule.bound, rule.amount),
      ),
    staffed: (rule) =>
      eachSlot(
        rule,
        (shift, day) =>
          headcount(people, shift, day) && rule.amount - headcount(picked(rule.who, people), shift, day),
      ),
    role: (rule) =>
      eachSlot(rule, (shift, day) =>
        (shift.roles ?? []).map((role) =>
          outBy(headcount(people, shift, day, role), rule.bound, rule.amount),
        ),
      ),
    grid: (rule) =>
      eachSlot(rule, (shift, day) =>
        [undefined, ...(shift.roles ?? [])].map((role) => {
          const [need] = [dateOf(day), weekdayOf(day)].flatMap(
            (when) =>
              cover.findLast((one) => one.shift === shift.name && one.role === role && one.day === when) ??
              [],
          )
          return need ? outBy(headcount(people, shift, day, role), rule.bound, need.amount) : 0
        }),
      ),
    trained: () =>
      people.flatMap((person) =>
        days.map((day) => Number(!!roleOf(person, day) && !person.skills.includes(roleOf(person, day)))),
      ),
    only: (rule) =>
      eachSlot(
        rule,
        (shift, day) => headcount(people, shift, day) - headcount(picked(rule.who, people), shift, day),
      ),
    pair: (rule) =>
      company(picked([rule.first, rule.second], people), rule.how).map((misses) => Math.max(...misses)),
    group: (rule) => company(picked(rule.people, people), rule.how).flat(),
    fair(rule) {
      const carried = carriedOf(rule)
      const totals = loadsOf(rule).map((load, i) => load + Math.round(carried[i] - Math.min(...carried)))
      return [Math.max(...totals) - Math.min(...totals) - rule.spread]
    },
    'share-hours'(rule) {
      const weights = weightsOf(rule)
      const minutes = picked(rule.people, people).map((person) =>
        total(
          pickedDays(rule.days).map((day) => (isOn(person, day, rule.shifts) ? minutesAt(person, day) : 0)),
        ),
      )
      const cover = roster.rules.find(({ kind, bound }) => kind === 'cover' && bound !== 'at most')
      const daily = cover && total(picked(rule.shifts, picked(cover.shift, shifts)).map(minutesOf))
      const calledFor =
        weights.length === people.length && daily * pickedDays(rule.days).length * cover?.amount
      return minutes.map((own, i) => {
        const share = sharesOf(rule, (calledFor || total(minutes)) / 60)[i]
        return (
          total(weights) &&
          Math.ceil(Math.max(Math.floor(share) - own / 60, own / 60 - Math.ceil(share))) - rule.spread
        )
      })
    },
    share(rule) {
      const weights = weightsOf(rule)
      const cover = roster.rules.find(({ kind, bound }) => kind === 'cover' && bound !== 'at most')
      const slots =
        cover && picked(rule.shifts, picked(cover.shift, shifts)).length * pickedDays(rule.days).length
      const calledFor = weights.length === people.length && slots * cover?.amount
      return loadsOf(rule).map((load, i, loads) => {
        const share = sharesOf(rule, calledFor || total(loads))[i]
        return total(weights) && Math.max(Math.floor(share) - load, load - Math.ceil(share)) - rule.spread
      })
    },
    /** Take the shift away: does any minimum suffer? */
    needed() {
      const minimums = roster.rules
        .filter(
          ({ kind, bound }) => kind === 'staffed' || (kind !== 'weekends' && bound && bound !== 'at most'),
        )
        .map((rule) => ({ ...rule, bound: 'at least' }))
      const shortage = (some, rule) => total(rosterChecker(roster, some).missesOf(rule))
      const suffers = (fewer) => minimums.some((rule) => shortage(fewer, rule) > shortage(rows, rule))
      return rows.flatMap((row, i) =>
        row.map((value, day) => Number(value !== 'off' && !suffers(rows.with(i, row.with(day, 'off'))))),
      )
    },
  }

  /** One number for each case that is broken: how far. */
  const missesOf = (rule): number[] =>
    (
      ofRoster[rule.kind]?.(rule) ??
      picked(rule.person, people).flatMap((person) => ofPerson[rule.kind](person, rule))
    ).filter((miss) => miss > 0)
  const wishFor = (rule) => roster.wishes.find((wish) => wish.rule === rule.id)
  return {
    missesOf,
    isKept: () =>
      people.every((person) => days.every((day) => !isAway(person, day) || !isOn(person, day))) &&
      roster.rules.every((rule) => wishFor(rule) || missesOf(rule).length === 0),
    cost: () =>
      total(
        roster.rules.filter(wishFor).flatMap((rule) => {
          const { weight, per } = wishFor(rule)
          return missesOf(rule).map((miss) => weight * miss ** { case: 0, unit: 1, 'unit squared': 2 }[per])
        }),
      ),
  }
}
