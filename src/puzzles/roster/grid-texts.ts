// How a cell of the grids of requests and of earlier days is written and read.
import { InputError } from '../../fault'
import { listed } from '../../words'
import { folded } from '../spellings'
import type { Request, Roster } from './schema'
import { OFF, postsOf } from './shifts'

const ANY = 'any'

/** As it is typed, or as an exported roster has it. */
export const saysOff = (text: string): boolean => [OFF, 'away'].includes(folded(text))

export const shiftName = ({ shifts }: Roster, id: string): string =>
  shifts.find((shift) => shift.id === id)?.name ?? id

/** The id of the shift with this name, in any case, or of the only one whose name starts so. */
export function shiftCalled({ shifts }: Roster, text: string): string {
  const posts = postsOf(shifts).map(({ name, shift }) => ({ name, id: shifts[shift].id }))
  const found = [
    shifts.filter(({ name }) => name === text),
    [...shifts, ...posts.filter(({ name }) => !shifts.some((shift) => shift.name === name))].filter(
      ({ name }) => folded(name) === folded(text),
    ),
    shifts.filter(({ name }) => folded(name).startsWith(folded(text))),
  ].find(({ length }) => length > 0)
  if (found?.length === 1) return found[0].id
  const names = (found ?? [...shifts, { name: OFF }]).map(({ name }) => name)
  throw new InputError(`"${text}" ${found ? 'could be' : 'is no shift; write'} ${listed(names, 'or')}`)
}

/** "Early", "not Late", "off" or "any", and then the points if there are several: "off (3)". */
export function requestText(roster: Roster, { verb, shift, points }: Request): string {
  const whole = verb === 'work' ? ANY : OFF
  const words = shift === undefined ? whole : `${verb === 'work' ? '' : 'not '}${shiftName(roster, shift)}`
  return points === 1 ? words : `${words} (${points})`
}

/** Several are parted by commas. */
export function requestsIn(roster: Roster, day: string, cell: string): Request[] {
  const isName = (text: string): boolean => roster.shifts.some(({ name }) => folded(name) === folded(text))
  function read(text: string): Request {
    const [, words = text, points = 1] = (!isName(text) && /^(.+?) *\((\d+)\)$/.exec(text)) || []
    const common = { day, points: Number(points) }
    if (common.points < 1) throw new InputError('a request has at least 1 point')
    if (!isName(words)) {
      if (saysOff(words)) return { ...common, verb: 'not work' }
      if (folded(words) === ANY) return { ...common, verb: 'work' }
      const [, unwanted] = /^not? +(.+)$/i.exec(words) ?? []
      if (unwanted) return { ...common, verb: 'not work', shift: shiftCalled(roster, unwanted) }
    }
    return { ...common, verb: 'work', shift: shiftCalled(roster, words) }
  }
  const texts = isName(cell.trim()) ? [cell] : cell.split(/[,;]/)
  return texts.flatMap((text) => (text.trim() ? read(text.trim()) : []))
}
