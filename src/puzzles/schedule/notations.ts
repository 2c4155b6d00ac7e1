// How the cells "After", "From" and "Due" are typed.
import { InputError } from '../../fault'
import type { Notation } from '../form'
import { mapList, withFields } from '../mentions'
import { Clock, ifReadable, isNumber, type Time } from './clock'
import { momentLabel, readMoment, savedMoment } from './dates'
import type { Link, Schedule } from './schema'

export const linkOf = (link: Link): Required<Exclude<Link, string>> =>
  typeof link === 'string' ? { task: link, type: 'FS', lag: 0 } : { type: 'FS', lag: 0, ...link }

/** "Dig +2", "Dig SS" or "Dig FS-1d". A minus needs the letters before it, since "Phase-1" is a name. */
const LINK = /^(.+?)\s*(?:(FS|SS|FF|SF)\s*(?:([+-])\s*(\d.*))?|(\+)\s*(\d.*))$/i

const piecesOf = (name: string): string[] => name.split(/[,;|]/).flatMap((piece) => piece.trim() || [])

interface Index {
  names: Map<string, string>
  ids: Map<string, string>
  mostPieces: number
}

/** Every cell of the column is read or written with the same tasks. */
const indexes = new WeakMap<Schedule['tasks'], Index>()

function indexOf({ tasks }: Schedule): Index {
  const index = indexes.get(tasks) ?? {
    names: new Map(tasks.map(({ id, name }) => [id, name])),
    ids: new Map([
      ...tasks.map(({ id, name }) => [piecesOf(name).join(), id] as const),
      ...tasks.map(({ id, name }) => [name, id] as const),
    ]),
    mostPieces: Math.max(1, ...tasks.map(({ name }) => piecesOf(name).length)),
  }
  indexes.set(tasks, index)
  return index
}

export function linkText(name: string, type: string, lag: number): string {
  const letters = type === 'FS' && lag >= 0 ? '' : type
  return `${name} ${letters}${lag > 0 ? '+' : ''}${lag || ''}`.trimEnd()
}

/** With `mustExist`, it gives nothing for a task that the puzzle lacks. Otherwise its name stays, until one has it. */
function readLink(text: string, puzzle: Schedule, mustExist: boolean): Link | undefined {
  const { ids, names } = indexOf(puzzle)
  if (ids.has(text)) return ids.get(text)
  const [, name = text, letters = 'FS', ...rest] = LINK.exec(text) ?? []
  if (!ids.has(name) && mustExist) return undefined
  // "Press" ends in the letters of a link.
  const isLink = ids.has(name) || /\s(FS|SS|FF|SF)\b|\+/.test(text)
  const task = ids.get(name) ?? (isLink ? name : text)
  if (!ids.has(name) && names.has(task)) throw new InputError(`there is no task "${task}"`)
  const [sign, length] = rest.filter(Boolean)
  const lag = isLink && length ? Clock.lenient(puzzle).lengthOf(length) * (sign === '-' ? -1 : 1) : 0
  const type = (isLink ? letters.toUpperCase() : 'FS') as 'FS'
  return type === 'FS' && !lag ? task : { task, ...(type !== 'FS' && { type }), ...(lag && { lag }) }
}

export const linksNotation: Notation<Link[], Schedule> = {
  map: (links, map) =>
    mapList(links, (link) =>
      typeof link === 'string' ? map('task', link) : withFields(link, [['task', map('task', link.task)]]),
    ),
  write: (links, puzzle) =>
    links
      .map(linkOf)
      .map(({ task, type, lag }) => linkText(indexOf(puzzle).names.get(task) ?? task, type, lag)),
  read(typed, puzzle) {
    // The list was cut at every comma, also at one within a name.
    const pieces = [...(typed as string[])]
    const links: Link[] = []
    while (pieces.length > 0) {
      let count = Math.min(pieces.length, indexOf(puzzle).mostPieces)
      while (count > 1 && !readLink(pieces.slice(0, count).join(), puzzle, true)) count--
      links.push(readLink(pieces.splice(0, count).join(), puzzle, false) as Link)
    }
    return links
  },
}

export const timeNotation: Notation<Time | undefined, Schedule> = {
  write(time, { start }) {
    const moment = typeof time === 'string' ? ifReadable(() => readMoment(time, start)) : undefined
    return moment ? momentLabel(moment, start).replace(/^\p{L}{3} /u, '') : time
  },
  read(typed, { start }) {
    if (typed === undefined) return undefined
    const text = String(typed)
    return isNumber(text) ? Number(text) : savedMoment(readMoment(text, start))
  },
}
