// The table of what each person carries over from earlier rosters, with a column for each rule on fair shares.
import { InputError } from '../../fault'
import { rosterLists } from '../../puzzles/roster/lists'
import { rosterKinds } from '../../puzzles/roster/rules'
import type { Person, Roster } from '../../puzzles/roster/schema'
import { FAIR_KINDS } from '../../puzzles/roster/shares'
import { refsIn, type RuleKinds } from '../../puzzles/rules/fields'
import { sentenceOf } from '../../puzzles/rules/sentence'
import { adjusted, type Edited } from './edit'

export interface CarriedColumn {
  rule: string
  /** "Shifts of kind Night on weekends". */
  title: string
  /** By person: "+1.5", or nothing for someone who is even. */
  texts: string[]
}

const kinds: RuleKinds = rosterKinds

export function carriedColumns(roster: Roster): CarriedColumn[] {
  const lists = rosterLists(roster)
  return roster.rules
    .filter(({ kind }) => FAIR_KINDS.includes(kind))
    .map((rule) => {
      const kind = kinds[rule.kind]
      const among = refsIn(rule.people).length > 0 ? ' among {people}' : ''
      const sentence = kind.sentence.replace(/ must .*/, among)
      return {
        rule: rule.id,
        title: sentenceOf({ ...kind, sentence }, rule, lists, false),
        texts: roster.people.map((person) => textOf(person, rule.id)),
      }
    })
}

function textOf({ carried = [] }: Person, rule: string): string {
  const amount = Math.round(100 * (carried.find((one) => one.rule === rule)?.amount ?? 0)) / 100
  return amount === 0 ? '' : `${amount > 0 ? '+' : '−'}${Math.abs(amount)}`
}

export function setCarried(roster: Roster, row: number, rule: string, text: string): Edited {
  const written = text
    .trim()
    .replace('−', '-')
    .replace(/,(?=\d\d?$)/, '.')
  if (!/^([-+]?(\d+(\.\d+)?|\.\d+))?$/.test(written))
    throw new InputError(`"${text.trim()}" is not a number such as 2 or -1.5`)
  const { carried: all = [], ...person } = roster.people[row]
  const amount = Number(written)
  const carried = [...all.filter((one) => one.rule !== rule), ...(amount === 0 ? [] : [{ rule, amount }])]
  return adjusted(roster, {
    people: roster.people.with(row, carried.length > 0 ? { ...person, carried } : person),
  })
}

/** Everyone starts even. */
export const clearCarried = (roster: Roster): Edited =>
  adjusted(roster, {
    people: roster.people.map((person) => {
      const even = { ...person }
      delete even.carried
      return even
    }),
  })
