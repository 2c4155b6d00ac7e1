// What a task needs while it runs, and how a cell says so: "Crane, 2 × Crew, Ann or Bo".
import { InputError } from '../../fault'
import type { Notation } from '../form'
import { COMMA, inQuotes, splitOutside, unquoted } from '../listed-names'
import { mapList, withFields } from '../mentions'

/** So much of one of these machines. */
export interface Need {
  anyOf: string[]
  amount?: number
}

/** A plain string is the name of one machine, to the letter. */
export type Needs = string | Need[]

const listOf = (needs: Needs): Need[] =>
  typeof needs !== 'string' ? needs : needs ? [{ anyOf: [needs] }] : []

export const needsOf = ({ machine, demand = 1 }: { machine: Needs; demand?: number }): Required<Need>[] =>
  listOf(machine).map(({ anyOf, amount = demand }) => ({ anyOf, amount }))

/** M2 comes before M10. */
const sortKey = (name: string): string =>
  name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, '0')) + `\0${name}`

export const machinesOf = (tasks: readonly { machine: Needs }[]): string[] =>
  [...new Set(tasks.flatMap(({ machine }) => listOf(machine).flatMap(({ anyOf }) => anyOf)))]
    .map((name) => ({ name, key: sortKey(name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name)

const BETWEEN_NEEDS = new RegExp(`;|${COMMA.source}`, COMMA.flags)
const AND = /\s(?:and|&|\+)\s/gi
const OR = /\sor\s|\|/gi
const AMOUNT_FIRST = /^(?<amount>\d+)\s*(?:[×*]|x\s)\s*(?<names>.+)$/i
/** "Crew x2", "Crew[2]" or, from a project planner, "Crew[200%]". */
const AMOUNT_LAST = /^(?<names>.+?)(?:(?:\s*[×*]|\sx)\s*|\s*\[(?=[\d.]+%?\]))(?<amount>[\d.]+%?)\]?$/i
/** The brackets of "Crew (day, night)", but not those of "2 × (Ann or Bo)". */
const ASIDE = /(?<=\S\s*(?<![×*,;]\s*|\bx\s*))\([^()]*\)/g

function amountIn(written: string, need: string): number {
  const amount = written.endsWith('%') ? parseFloat(written) / 100 : Number(written)
  if (Number.isInteger(amount) && amount > 0) return amount
  throw new InputError(`"${need}" is no whole amount of 1 or more`)
}

/** A text for which `isOneName` holds is not taken apart. */
export function readNeeds(text: string, isOneName: (text: string) => boolean = () => false): Needs {
  const cut = (whole: string, separator: RegExp): string[] =>
    isOneName(whole) ? [whole] : splitOutside(ASIDE, whole, separator)
  const needs = cut(text, BETWEEN_NEEDS)
    .flatMap((part) => cut(part, AND))
    .map((need): Need => {
      const match = isOneName(need) ? null : (AMOUNT_FIRST.exec(need) ?? AMOUNT_LAST.exec(need))
      const { names = need, amount }: Partial<Record<string, string>> = match?.groups ?? {}
      const anyOf = [...new Set(cut(names.replace(/^\((.+)\)$/, '$1'), OR).map(unquoted))]
      return amount ? { anyOf, amount: amountIn(amount, need) } : { anyOf }
    })
  if (needs.length === 0) return ''
  const [{ anyOf, amount }] = needs
  return needs.length === 1 && anyOf.length === 1 && !amount ? anyOf[0] : needs
}

/** A name that would be read as something else is put in quotation marks. */
const written = (name: string): string =>
  /[,;|"×*[\]]|^\(|^\p{L}\.|^\s|\s$|(^|\s)(and|or|&|\+|\d*x\s*[\d.%]*)(\s|$)|\([^)]*$/iu.test(name)
    ? inQuotes(name)
    : name

export const writeNeeds = (needs: Needs): string =>
  listOf(needs)
    .map(({ anyOf, amount }) => `${amount ? `${amount} × ` : ''}${anyOf.map(written).join(' or ')}`)
    .join(', ')

export function mapMachines(needs: Needs, map: (name: string) => string): Needs {
  if (typeof needs === 'string') return needs && map(needs)
  return mapList(needs, (need) => withFields(need, [['anyOf', mapList(need.anyOf, map)]]))
}

export const needsNotation: Notation<Needs> = {
  map: (needs, map) => mapMachines(needs, (name) => map('machine', name) ?? name),
  write: writeNeeds,
  read: (typed) => readNeeds(String(typed)),
}
