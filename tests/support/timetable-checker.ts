// A second statement of the timetable's rules, written from their wording. It shares no code with the form.
// Rows go by their names. A plan is a list of sessions, each with a day, its periods and its rooms.
import { outBy as outByBound, pairsIn, product, total, upTo } from './plain'

export const SHARING = 'one lesson at a time, or several if the seats suffice'
export const SPLITTING = 'its room, or be split between rooms'

const distinct = (items) => items.filter((item, i) => items.indexOf(item) === i)
const across = (firsts, seconds) => firsts.flatMap((a) => seconds.map((b) => [a, b]))

const outBy = (amount, bound, limit) =>
  bound !== 'either none or at least' ? outByBound(amount, bound, limit) : amount === 0 ? 0 : limit - amount

const coursesOf = ({ lessons }) =>
  lessons.flatMap(({ name, teacher = [], groups = [], size = 0, times = 1, length = 1, taught }) => {
    const course = { row: name, name, teachers: [teacher].flat(), groups, size, times, length }
    return taught === 'separately' && groups.length > 1
      ? groups.map((group) => ({ ...course, name: `${name} (${group})`, own: group, groups: [group] }))
      : course
  })

const attends = (course, { teacher, group }) =>
  teacher ? course.teachers.includes(teacher) : course.groups.includes(group)

function isPicked(course, refs = []) {
  const isMeant = (ref) =>
    typeof ref === 'string'
      ? ref === course.row
      : ref.lesson
        ? ref.lesson === course.row && ref.group === course.own
        : attends(course, ref)
  return refs.length === 0 || refs.some(isMeant)
}

/** Each way to seat a session. All rooms but the last are full, and those are listed in the order of their table. */
function seatingsOf({ rooms = [], rules }, course) {
  const maySplit = rules.some(({ fits, lesson }) => fits === SPLITTING && isPicked(course, lesson))
  const further = (full, left) =>
    rooms
      .filter((room) => !full.some((party) => party.room === room))
      .flatMap((room) => {
        const isInOrder = full.every((party) => rooms.indexOf(party.room) < rooms.indexOf(room))
        const overflows = maySplit && isInOrder && left > room.seats
        const rest = overflows ? further([...full, { room, people: room.seats }], left - room.seats) : []
        return [[...full, { room, people: left }], ...rest]
      })
  return rooms.length === 0 ? [[]] : further([], course.size)
}

export function plansOf(timetable) {
  const { days, periods } = timetable
  const ways = coursesOf(timetable).map((course) => {
    const places = across([...days.keys()], upTo(periods - course.length + 1, 1)).flatMap(([day, first]) =>
      seatingsOf(timetable, course).map((parties) => {
        const taken = upTo(course.length, 1).map((step) => first + step - 1)
        return { course, day, first, last: taken.at(-1), taken, parties }
      }),
    )
    return product(upTo(course.times, 1).map(() => places)).filter((own) =>
      pairsIn(own).every(([a, b]) => isBefore(a, b)),
    )
  })
  return product(ways).map((own) => own.flat())
}

/** As a solution shows it, without the further rooms that are not used. */
export const cellsOf = ({ days }, plan): string[] =>
  plan
    .flatMap((session) => {
      const { course, day, first, parties } = session
      const number = plan.filter((other) => other.course === course).indexOf(session) + 1
      const name = course.times > 1 ? `${course.name} #${number}` : course.name
      return [
        `${name}=${days[day]} ${first}`,
        ...parties.map(({ room }, i) => `${name} room${i > 0 ? ` ${i + 1}` : ''}=${room.name}`),
      ]
    })
    .sort()

const isBefore = (a, b) => a.day < b.day || (a.day === b.day && a.last < b.first)
const isAt = (session, day, period) => session.day === day && session.taken.includes(period)
const roomsOf = (sessions) =>
  distinct(sessions.flatMap(({ parties }) => parties.map(({ room }) => room.name)))

/** Two lessons go group by group if they have groups in common. */
function partners(firsts, seconds) {
  const all = across(firsts, seconds)
  const sharing = all.filter(([a, b]) => a.groups.some((group) => b.groups.includes(group)))
  return sharing.length > 0 ? sharing : all
}

/** How far the plan is out, for each thing that a wish would pay for. 0 or less is kept. */
export function missesOf(timetable, rule, plan): number[] {
  const { days: dayNames, periods: periodCount, rooms: allRooms = [] } = timetable
  const { kind, amount, bound, verb, per } = rule
  const courses = distinct(plan.map(({ course }) => course))
  const of = (course) => plan.filter((session) => session.course === course)
  const [allDays, allPeriods] = [[...dayNames.keys()], upTo(periodCount, 1)]
  const picked = (all, names, nameOf) => all.filter((one) => !names?.length || names.includes(nameOf(one)))
  const days = picked(allDays, rule.day, (day) => dayNames[day])
  const periods = picked(allPeriods, rule.periods, String)
  const rooms = picked(allRooms, rule.room ?? rule.rooms, ({ name }) => name)
  const isNamed = (day, period) =>
    !rule.slots?.length ||
    rule.slots.some(
      (slot) => (slot.day ?? dayNames[day]) === dayNames[day] && (slot.period ?? period) === period,
    )
  const strays = ({ day, taken }, areWanted) => taken.some((period) => isNamed(day, period) !== areWanted)

  const everyone = [
    ...distinct(courses.flatMap(({ teachers }) => teachers)).map((teacher) => ({ teacher })),
    ...distinct(courses.flatMap(({ groups }) => groups)).map((group) => ({ group })),
  ]
  const noun = { teacher: 'teacher', group: 'group', daily: 'group' }[kind]
  const attendees = everyone.filter((one) =>
    noun
      ? noun in one && (!rule.who?.length || rule.who.includes(one[noun]))
      : !rule.who?.length ||
        rule.who.some((ref) => ref.every in one || JSON.stringify(ref) === JSON.stringify(one)),
  )
  const subjects =
    'who' in rule
      ? attendees.map((one) => plan.filter(({ course }) => attends(course, one)))
      : courses.filter((course) => isPicked(course, rule.lesson)).map(of)
  const each = (miss) => subjects.flatMap(miss)
  const eachSession = (miss) => subjects.flat().map(miss)
  const eachDay = (miss) => each((own) => days.map((day) => miss(own.filter((one) => one.day === day))))
  const eachTime = (miss) => across(allDays, allPeriods).map(([day, period]) => miss(day, period))
  const takenBy = (own) => own.flatMap(({ taken }) => taken)
  const isIn = (session, room) => session.parties.some((party) => party.room === room)

  function gapsIn(own) {
    const taken = takenBy(own)
    return periods.filter((p) => p > Math.min(...taken) && p < Math.max(...taken) && !taken.includes(p))
      .length
  }
  const ofRow = (row) => courses.filter((course) => course.row === row)
  const named = partners(ofRow(rule.first), ofRow(rule.then))
  const always = (holds) => (pair) => across(of(pair[0]), of(pair[1])).every(([a, b]) => holds(a, b))
  const paired =
    (holds) =>
    ([a, b]) =>
      (a.times > b.times || of(a).every((x) => of(b).some((y) => holds(x, y)))) &&
      (b.times > a.times || of(b).every((y) => of(a).some((x) => holds(x, y))))
  const broken = (pairs, isKept) => pairs.map((pair) => Number(!isKept(pair)))
  const follows = (a, b) => a.day === b.day && a.last + 1 === b.first

  switch (kind) {
    case 'teacher':
    case 'group':
      return each((own) =>
        total(eachTime((day, period) => Math.max(0, own.filter((one) => isAt(one, day, period)).length - 1))),
      )
    case 'room':
      return rooms.flatMap((room) =>
        eachTime((day, period) => {
          const parties = plan
            .filter((session) => isAt(session, day, period))
            .flatMap(({ parties }) => parties.filter((party) => party.room === room))
          const doFit = total(parties.map(({ people }) => people)) <= (room.seats ?? Infinity)
          return rule.holds === SHARING && doFit ? 0 : parties.length - 1
        }),
      )
    case 'seats':
      return eachSession(({ course, parties }) => {
        const counted = rule.fits === SPLITTING ? parties : parties.slice(0, 1)
        return parties.length > 0 ? course.size - total(counted.map(({ room }) => room.seats ?? Infinity)) : 0
      })
    case 'when':
    case 'free':
      return eachSession((session) => Number(strays(session, verb === 'be' || verb === 'have lessons only')))
    case 'reserved':
      return across(rooms, plan).map(([room, one]) =>
        Number(isIn(one, room) && !isPicked(one.course, rule.lessons)),
      )
    case 'closed':
      return across(rooms, plan).map(([room, one]) =>
        Number(isIn(one, room) && strays(one, verb === 'be used only')),
      )
    case 'break':
      return eachSession(({ first, last }) => Number(first <= rule.period && rule.period < last))
    case 'at-once':
      return eachTime(
        (day, period) =>
          plan.filter((one) => isPicked(one.course, rule.lessons) && isAt(one, day, period)).length - amount,
      )
    case 'spread':
      return eachDay((own) => own.length - 1)
    case 'daily':
      return eachDay((own) =>
        outBy(own.filter(({ taken }) => taken.some((p) => periods.includes(p))).length, bound, amount),
      )
    case 'busy':
    case 'lesson-daily':
      return eachDay((own) => outBy(takenBy(own).filter((p) => periods.includes(p)).length, bound, amount))
    case 'weekly':
      return each((own) =>
        outBy(total(own.flatMap(({ day, taken }) => taken.map((p) => isNamed(day, p)))), bound, amount),
      )
    case 'days':
    case 'lesson-days':
      return each((own) => outBy(distinct(own.map(({ day }) => day)).length, bound, amount))
    case 'gaps':
    case 'lesson-gaps':
      return per === 'a day'
        ? eachDay((own) => gapsIn(own) - amount)
        : each((own) => total(days.map((day) => gapsIn(own.filter((one) => one.day === day)))) - amount)
    case 'start':
      return eachDay((own) => (own.length > 0 ? Math.min(...takenBy(own)) - rule.period : 0))
    case 'running':
      return eachDay((own) => {
        const runs = allPeriods.map((p) => (takenBy(own).includes(p) ? 'x' : ' ')).join('')
        return total(runs.split(' ').map(({ length }) => Math.max(0, length - amount)))
      })
    case 'isolated':
      return eachDay((own) => {
        const runs = allPeriods.map((p) => (takenBy(own).includes(p) ? 'x' : ' ')).join('')
        return runs.split(' ').map(({ length }) => Number(length === 1))
      }).flat()
    case 'spacing':
    case 'rest':
      return each((own) => pairsIn(own).map(([a, b]) => amount - Math.abs(a.day - b.day)))
    case 'apart':
      return named
        .flatMap(([a, b]) => (a === b ? pairsIn(of(a)) : across(of(a), of(b))))
        .map(([a, b]) => outBy(Math.abs(a.day - b.day), bound, amount))
    case 'order':
      return broken(named, always(isBefore))
    case 'adjacent':
      return broken(
        named,
        paired((a, b) => follows(a, b) || (rule.order === 'in either order' && follows(b, a))),
      )
    case 'together': {
      const chosen = courses.filter((course) => isPicked(course, rule.lessons))
      const rows = distinct(chosen.map(({ row }) => row)).map((row) =>
        chosen.filter((one) => one.row === row),
      )
      const isOfAll = rows.length === 1 || /time/.test(rule.how)
      const pairs = isOfAll ? pairsIn(chosen) : pairsIn(rows).flatMap(([a, b]) => partners(a, b))
      const isKept = {
        'at the same time': paired((a, b) => a.day === b.day && a.first === b.first),
        'on the same day': paired((a, b) => a.day === b.day),
        'in the same room': always(
          (a, b) => allRooms.length === 0 || allRooms.some((room) => isIn(a, room) && isIn(b, room)),
        ),
        'on different days': always((a, b) => a.day !== b.day),
        'at different times': always((a, b) => !a.taken.some((period) => isAt(b, a.day, period))),
      }[rule.how]
      return broken(pairs, isKept)
    }
    case 'where':
      return eachSession(({ parties }) =>
        Number(parties.some(({ room }) => rooms.includes(room) !== (verb === 'be'))),
      )
    case 'same-room':
      return each((own) => roomsOf(own).length - 1)
    case 'home-room':
      return (per === 'a day' ? eachDay : each)((own) => roomsOf(own).length - amount)
    case 'split':
      return eachSession(({ parties }) => parties.length - amount)
    default:
      throw new Error(`the checker lacks the rule "${kind}"`)
  }
}

export const keeps = (timetable, rules, plan) =>
  rules.every((rule) => missesOf(timetable, rule, plan).every((miss) => miss <= 0))

export const costOf = (timetable, plan) =>
  total(
    timetable.wishes.flatMap(({ rule: id, weight, per }) =>
      missesOf(
        timetable,
        timetable.rules.find((rule) => rule.id === id),
        plan,
      ).map((miss) => (miss <= 0 ? 0 : weight * { case: 1, unit: miss, 'unit squared': miss ** 2 }[per])),
    ),
  )
