// The text of a curriculum-based timetabling instance, from track 3 of the competition ITC-2007.
import { InputError } from '../../fault'
import { MAX_NUMBER } from '../../puzzles/rules/fields'
import { MAX_NAME_LENGTH } from '../../puzzles/schema'
import { LIMITS } from '../../puzzles/timetable/schema'
import { counted, listed } from '../../words'
import type { SourceFile } from '../file'
import { numberIn, wordsByLine, type WordLine } from '../word-lines'

export interface Course {
  name: string
  teacher: string
  lectures: number
  leastDays: number
  students: number
  curricula: string[]
  /** The places in the week of the periods in which it cannot be held. */
  unavailable: Set<number>
}

export interface Instance {
  name: string
  days: number
  periods: number
  courses: Course[]
  rooms: { name: string; seats: number }[]
}

const HEADERS = ['Name', 'Courses', 'Rooms', 'Days', 'Periods_per_day', 'Curricula', 'Constraints'] as const
/** Each with the header that counts its rows. */
const SECTIONS = {
  COURSES: 'Courses',
  ROOMS: 'Rooms',
  CURRICULA: 'Curricula',
  UNAVAILABILITY_CONSTRAINTS: 'Constraints',
} as const

type Header = (typeof HEADERS)[number]
type Section = keyof typeof SECTIONS

const quoted = (text: string): string => `"${text.slice(0, 40)}"`

function fail(message: string, { line }: { line: number }): never {
  throw new InputError(message, { line })
}

function readHeaders(lines: readonly WordLine[], next: { line: number }): Record<Header, WordLine> {
  const found: Partial<Record<Header, WordLine>> = {}
  for (const row of lines) {
    const [, key = '', value = ''] = /^([^:]*?) ?: ?(.*)$/.exec(row.words.join(' ')) ?? []
    const header = HEADERS.find((known) => known.toLowerCase() === key.toLowerCase())
    if (/^(Min_Max_Daily_Lectures|RoomConstraints|UnavailabilityConstraints)$/i.test(key))
      fail(`${quoted(key)} belongs to the extended format, .ectt, which is not supported`, row)
    if (!header)
      fail(`expected a header such as "Courses: 30", or "COURSES:", not ${quoted(row.words.join(' '))}`, row)
    if (found[header]) fail(`"${header}:" is there twice, here and on line ${found[header].line}`, row)
    found[header] = { line: row.line, words: [value] }
  }
  const missing = HEADERS.filter((header) => !found[header]).map((header) => `"${header}:"`)
  if (missing.length > 0) fail(`the header lacks ${listed(missing)}`, next)
  return found as Record<Header, WordLine>
}

/** Cuts the file into its header and sections, and holds each section to the count in the header. */
function readParts(file: SourceFile): {
  headers: Record<Header, WordLine>
  rows: Record<Section, WordLine[]>
} {
  const lines = wordsByLine(file)
  const last = lines.at(-1) ?? { line: 1 }
  const sections = Object.keys(SECTIONS) as Section[]
  const titles = [...sections.map((section) => `${section}:`), 'END.']
  const starts = titles.map((title) => lines.findIndex(({ words }) => words.join('').toUpperCase() === title))
  const headerLines = lines.slice(
    0,
    starts.find((start) => start >= 0),
  )
  const headers = readHeaders(headerLines, lines[headerLines.length] ?? last)
  titles.forEach((title, i) => {
    const next = lines[starts.slice(i).find((start) => start >= 0) ?? -1]
    if (starts[i] < 0)
      fail(next ? `expected "${title}" before this line` : `the file ends without "${title}"`, next ?? last)
    if (starts[i] < starts[i - 1]) fail(`"${title}" must come after "${titles[i - 1]}"`, lines[starts[i]])
  })
  const beyond = lines[starts[sections.length] + 1]
  if (beyond) fail('nothing may follow "END."', beyond)

  const entries = sections.map((section, i) => {
    const rows = lines.slice(starts[i] + 1, starts[i + 1])
    const { line, words } = headers[SECTIONS[section]]
    const declared = numberIn(words[0], 0, MAX_NUMBER, 'a count', line)
    if (declared !== rows.length)
      fail(
        `the header says "${SECTIONS[section]}: ${declared}", but ${section} has ${counted(rows.length, 'row')}`,
        { line },
      )
    return [section, rows]
  })
  return { headers, rows: Object.fromEntries(entries) as Record<Section, WordLine[]> }
}

function wordsOf(row: WordLine, ...expected: string[]): string[] {
  if (row.words.length !== expected.length)
    fail(`expected ${listed(expected)}, not ${counted(row.words.length, 'word')}`, row)
  return row.words
}

function checkNames(rows: readonly WordLine[], noun: string, most: number): void {
  if (rows.length > most) fail(`a timetable has at most ${counted(most, noun)}`, rows[most])
  const seen = new Map<string, number>()
  for (const row of rows) {
    const [name] = row.words
    if (row.words.some(({ length }) => length > MAX_NAME_LENGTH))
      fail(`a name has at most ${MAX_NAME_LENGTH} characters`, row)
    if (seen.has(name))
      fail(`the ${noun} ${quoted(name)} is there twice, here and on line ${seen.get(name)}`, row)
    seen.set(name, row.line)
  }
}

function readCourse(row: WordLine): Course {
  const { line } = row
  const [name, teacher, lectures, leastDays, students] = wordsOf(
    row,
    'a course',
    'its teacher',
    'lectures',
    'least days',
    'students',
  )
  return {
    name,
    teacher,
    lectures: numberIn(lectures, 1, LIMITS.times, 'a number of lectures', line),
    leastDays: numberIn(leastDays, 0, LIMITS.days, 'a least number of days', line),
    students: numberIn(students, 0, MAX_NUMBER, 'a number of students', line),
    curricula: [],
    unavailable: new Set(),
  }
}

export function readInstance(file: SourceFile): Instance {
  const { headers, rows } = readParts(file)
  const numberAt = ({ words, line }: WordLine, most: number, what: string): number =>
    numberIn(words[0], 1, most, what, line)
  const days = numberAt(headers.Days, LIMITS.days, 'a number of days')
  const periods = numberAt(headers.Periods_per_day, LIMITS.periods, 'a number of periods')
  // Without a room, a timetable would need none.
  numberAt(headers.Rooms, LIMITS.rooms, 'a number of rooms')
  checkNames(rows.COURSES, 'course', LIMITS.lessons)
  checkNames(rows.ROOMS, 'room', LIMITS.rooms)
  checkNames(rows.CURRICULA, 'curriculum', MAX_NUMBER)

  const courses = new Map(rows.COURSES.map(readCourse).map((course) => [course.name, course]))
  const courseAt = (name: string, row: WordLine): Course =>
    courses.get(name) ?? fail(`there is no course ${quoted(name)}`, row)
  const rooms = rows.ROOMS.map((row) => {
    const [name, seats] = wordsOf(row, 'a room', 'its seats')
    return { name, seats: numberIn(seats, 0, MAX_NUMBER, 'a number of seats', row.line) }
  })
  for (const row of rows.CURRICULA) {
    const [name, size, ...members] = row.words
    if (numberIn(size, 0, LIMITS.lessons, 'a number of courses', row.line) !== members.length)
      fail(`${quoted(name)} declares ${counted(Number(size), 'course')}, but lists ${members.length}`, row)
    for (const member of members) {
      const { curricula } = courseAt(member, row)
      if (curricula.at(-1) === name) fail(`${quoted(name)} lists ${quoted(member)} twice`, row)
      curricula.push(name)
    }
  }
  for (const row of rows.UNAVAILABILITY_CONSTRAINTS) {
    const [name, day, period] = wordsOf(row, 'a course', 'a day', 'a period')
    courseAt(name, row).unavailable.add(
      numberIn(day, 0, days - 1, 'a day', row.line) * periods +
        numberIn(period, 0, periods - 1, 'a period', row.line),
    )
  }
  return {
    name: headers.Name.words[0].slice(0, MAX_NAME_LENGTH),
    days,
    periods,
    courses: [...courses.values()],
    rooms,
  }
}
