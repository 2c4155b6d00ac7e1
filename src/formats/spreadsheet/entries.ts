import { InputError } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { folded } from '../../puzzles/spellings'
import { listed } from '../../words'
import { quoted } from './sheet'

const UNITS = {
  minutes: /^(m|mins?|minutes?)$/,
  hours: /^(h|hrs?|hours?)$/,
  days: /^(d|dys?|days?)$/,
  weeks: /^(w|wks?|weeks?)$/,
  months: /^(mons?|months?)$/,
}

export const isNumeric = ({ type }: Entry): boolean =>
  type === 'number' || type === 'optional number' || type === 'optional hours'

/** A length of time, which may be written as 0:30. */
export const isLength = ({ type }: Entry): boolean => type === 'optional hours' || type === 'optional minutes'

export const isTime = ({ type }: Entry): boolean => type === 'time' || type === 'optional time'

export const isOptional = ({ type }: Entry): boolean =>
  typeof type === 'string' && type.startsWith('optional')

/** What people write in a cell to say that it is empty. */
export const saysNothing = (text: string): boolean => /^([-–—/]*|none|nil|null|n\/a|#n\/a)$/i.test(text)

/** What people write in a cell that they have yet to fill in. */
export const saysUndecided = (text: string): boolean =>
  /^(\?+|tb[acd]|unknown|unassigned|vacant|any|anyone)$/i.test(text)

export const unitCalled = (word: string): string | undefined =>
  Object.entries(UNITS).find(([, spellings]) => spellings.test(folded(word)))?.[0]

/** "3 days" → "3" and "days". Project planners mark an estimate with "?". */
export function withoutUnit(text: string): { amount: string; unit?: string } {
  const [, amount, word = ''] = /^([\d.,]+) ?([a-z]+)[.?]?$/i.exec(text) ?? []
  const unit = word && unitCalled(word)
  return unit ? { amount, unit } : { amount: text }
}

export const splitNames = (text: string): string[] =>
  text
    .split(/[,;|\n]/)
    .map((name) => name.trim())
    .filter(Boolean)

/** "6:00", "0600" or "6 am" → "06:00". */
export function timeIn(text: string): string | undefined {
  const spelt = { noon: '12', midday: '12', midnight: '0' }[folded(text)] ?? text
  const [, hours, minutes = '00', half] =
    /^(\d{1,2})(?:[:.h]?(\d\d)(?::00)?|h)? ?(?:([ap])\.?m\.?)?$/i.exec(spelt) ?? []
  const hour = half ? (Number(hours) % 12) + (folded(half) === 'p' ? 12 : 0) : Number(hours)
  return hour <= 24 && Number(minutes) < 60 ? `${String(hour % 24).padStart(2, '0')}:${minutes}` : undefined
}

/** "37.5", "37,5 h" or "37:30" → 37.5. */
function hoursIn(text: string): number {
  const { amount, unit = 'hours' } = withoutUnit(folded(text))
  const [, hours, minutes] = /^(\d+):([0-5]\d)(?::00)?$/.exec(amount) ?? []
  if (hours) return Number(hours) + Math.round(Number(minutes) / 0.6) / 100
  if (unit === 'hours' && /^\d+(\.\d+|,\d\d?)?$/.test(amount)) return Number(amount.replace(',', '.'))
  throw new InputError(`"${text}" is not a number of hours`)
}

/** "30", "30 min", "0:30" or "0.5 h" → 30. */
function minutesIn(text: string): number {
  const { amount, unit } = withoutUnit(folded(text))
  if (unit === 'hours' || amount.includes(':')) return Math.round(60 * hoursIn(text))
  const number = Number(amount.replace(',', '.'))
  if (!unit && number > 0 && number < 5)
    throw new InputError(`"${text}" could be hours or minutes; write "${text} h" or the number of minutes`)
  if ((unit ?? 'minutes') === 'minutes' && /^\d+$/.test(amount)) return number
  throw new InputError(`"${text}" is not a number of minutes`)
}

/** An empty cell keeps to the first choice. */
function choiceIn(text: string, choices: readonly string[]): string | undefined {
  const choice = choices.find((one) => folded(one) === folded(text))
  if (choice !== undefined || text === '') return choice
  throw new InputError(`expected ${listed(choices.map(quoted), 'or')}, not ${quoted(text)}`)
}

/** A typed or pasted value, as the puzzle stores it. */
export function readEntry(entry: Entry, written: string): unknown {
  const text = written.trim()
  if (entry.type === 'names') return [...new Set(splitNames(text))]
  if (typeof entry.type !== 'string') return choiceIn(text, entry.type)
  if (isOptional(entry) && text === '') return undefined
  if (entry.type === 'optional hours') return hoursIn(text)
  if (entry.type === 'optional minutes') return minutesIn(text)
  if (isNumeric(entry)) {
    if (/^\d+([.,]0{1,2})?$/.test(folded(text))) return parseInt(folded(text))
    throw new InputError(text ? `"${text}" is not a whole number` : 'give a whole number')
  }
  if (!isTime(entry)) return text
  const time = timeIn(text)
  if (time) return time
  throw new InputError(text ? `"${text}" is not a time of day` : 'give a time of day')
}
