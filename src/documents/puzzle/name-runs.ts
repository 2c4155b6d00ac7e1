// Many names from a few words: "Guest 1 to 24", "V1-V30", "A to F", or a list of such runs and single names.
import { InputError } from '../../fault'
import { consecutive } from '../../puzzles/form'
import { formatNumber } from '../../words'

const MAX_RUN = 5000
const TO = String.raw`(?:\s+to\s+|\s*(?:[-–]|\.\.+)\s*)`
const NUMBERED = new RegExp(String.raw`^(.*?)(\d+)${TO}(?:\1)?(\d+)$`)
const LETTERED = new RegExp(String.raw`^(.*\s|)([A-Z])${TO}(?:\1)?([A-Z])$`)

export function namesIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .flatMap(namesOfRun)
}

function namesOfRun(run: string): string[] {
  const between = (first: number, last: number): number[] => {
    if (last < first) throw new InputError(`"${run}" counts backwards`)
    if (last - first >= MAX_RUN) throw new InputError(`"${run}" is more than ${formatNumber(MAX_RUN)} names`)
    return consecutive(last - first + 1, first)
  }
  const [, stem, first, last] = NUMBERED.exec(run) ?? LETTERED.exec(run) ?? []
  if (first === undefined) return [run]
  return /\d/.test(first)
    ? between(Number(first), Number(last)).map((number) => stem + String(number).padStart(first.length, '0'))
    : between(first.charCodeAt(0), last.charCodeAt(0)).map((code) => stem + String.fromCharCode(code))
}
