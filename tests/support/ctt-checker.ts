// The hard rules and the costs of ITC-2007 track 3. It shares no code with the reader or the form.
import { total } from './plain'

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']

function sectionsOf(text: string) {
  const rowsAfter = (title: string) =>
    text
      .split(title)[1]
      .split(/^(?:[A-Z_]+:|END\.)\s*$/m)[0]
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter(([first]) => first !== '')
  return ['COURSES:', 'ROOMS:', 'CURRICULA:', 'UNAVAILABILITY_CONSTRAINTS:'].map(rowsAfter)
}

/** `solution` is as `solve --json` prints it. Gives the hard rules that it breaks, and its cost. */
export function checkCtt(text: string, solution: Record<string, unknown>) {
  const [courses, rooms, curricula, unavailable] = sectionsOf(text)
  const [days, periods] = [/Days: *(\d+)/, /Periods_per_day: *(\d+)/].map((key) => Number(key.exec(text)![1]))
  const seats = new Map(rooms.map(([room, size]) => [room, Number(size)]))
  const lectures = courses.flatMap(([course, teacher, count, , students]) =>
    Array.from({ length: Number(count) }, (_, i) => {
      const name = count === '1' ? course : `${course} #${i + 1}`
      const [day, period] = String(solution[name]).split(' ')
      const place = {
        day: WEEKDAYS.indexOf(day),
        period: Number(period) - 1,
        room: `${solution[`${name} room`]}`,
      }
      return { name, course, teacher, students: Number(students), ...place }
    }),
  )
  const byCurriculum = curricula.map(([, , ...members]) =>
    lectures.filter(({ course }) => members.includes(course)),
  )

  const broken: string[] = []
  for (const [i, a] of lectures.entries()) {
    if (!(a.day >= 0 && a.day < days && a.period >= 0 && a.period < periods && seats.has(a.room)))
      broken.push(`${a.name} has no period or no room`)
    if (unavailable.some((row) => row.join() === [a.course, a.day, a.period].join()))
      broken.push(`${a.name} is in an unavailable period`)
    for (const b of lectures.slice(0, i).filter(({ day, period }) => day === a.day && period === a.period))
      if (
        a.room === b.room ||
        a.teacher === b.teacher ||
        byCurriculum.some((own) => own.includes(a) && own.includes(b))
      )
        broken.push(`${a.name} clashes with ${b.name}`)
  }

  const unseated = total(lectures.map(({ students, room }) => Math.max(0, students - seats.get(room)!)))
  const isolated = byCurriculum.flatMap((own) =>
    own.filter((a) => !own.some((b) => a.day === b.day && Math.abs(a.period - b.period) === 1)),
  )
  const ofCourses = courses.map(([name, , , leastDays]) => {
    const own = lectures.filter(({ course }) => course === name)
    const different = (key: 'day' | 'room') => new Set(own.map((lecture) => lecture[key])).size
    return 5 * Math.max(0, Number(leastDays) - different('day')) + different('room') - 1
  })
  return { broken, cost: unseated + 2 * isolated.length + total(ofCourses) }
}
