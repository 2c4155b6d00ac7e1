// What plain arithmetic says about a rule. A search would take very long to find out the same.
import { counted, formatNumber } from '../../words'
import type { NameLists } from '../rules/name-list'
import type { Groups, GroupsCase } from './schema'

const pairsAmong = (people: number): number => (people * (people - 1)) / 2

/** The fewest pairs that share a group in one round: the groups are then as equal as they can be. */
function fewestMeetings(people: number, groups: number): number {
  const [size, larger] = [Math.floor(people / groups), people % groups]
  return larger * pairsAmong(size + 1) + (groups - larger) * pairsAmong(size)
}

/** Why the case cannot hold, whatever the other rules say. */
export function impossibilityOf(puzzle: Groups, rule: GroupsCase): string | undefined {
  const groups = counted(puzzle.groups.length, 'group')
  if (rule.kind === 'apart' && rule.people.length > puzzle.groups.length)
    return `These are ${rule.people.length} people, for ${groups}`
  if (rule.kind !== 'meet' || rule.bound === 'at least') return undefined
  const others = new Set(rule.others)
  const people = rule.people.filter((person) => others.has(person)).length
  const meetings = puzzle.rounds * fewestMeetings(people, puzzle.groups.length)
  const allowed = rule.amount * pairsAmong(people)
  return meetings > allowed
    ? `${people} people in ${groups} make at least ${counted(meetings, 'meeting')} in ${counted(puzzle.rounds, 'round')}, and the rule allows ${formatNumber(allowed)}`
    : undefined
}

/** What the data says about a case that is blamed for a clash. */
export function factsAbout(puzzle: Groups, lists: NameLists, rule: GroupsCase): string | undefined {
  const { people, groups } = puzzle
  const shared = (amount: number, one: string, many?: string): string =>
    `${counted(amount, one, many)} for ${counted(groups.length, 'group')}`
  switch (rule.kind) {
    case 'size':
    case 'quorum':
      return `The rule counts ${shared(rule.who.length, 'person', 'people')}`
    case 'even':
      return `The rule counts ${counted(rule.people.length, 'person', 'people')} for ${counted(rule.groups.length, 'group')}`
    case 'mix': {
      const { name } = lists.tags.items[rule.tag]
      return `${name}: ${counted(people.filter(({ tags }) => tags.includes(name)).length, 'person', 'people')}`
    }
    case 'balance':
    case 'score': {
      const total = people.reduce((so, { score = 0 }) => so + score, 0)
      return `The scores add up to ${shared(total, 'point')}`
    }
    case 'choice': {
      const { name, choices } = people[rule.person]
      const names = choices.slice(0, rule.amount).map((id) => lists.groups.nameOf(id))
      return names.length > 0 ? `${name} chose ${names.join(', then ')}` : undefined
    }
    default:
      return impossibilityOf(puzzle, rule)
  }
}
