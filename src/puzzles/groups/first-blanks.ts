import type { Blank } from '../rules/fields'
import { longestRanking } from './choices'
import type { Groups } from './schema'

/** Blanks with which a new rule can hold. */
export function firstBlanks({ people, groups, rounds }: Groups, kind: string): Record<string, Blank> {
  const idsAt = (...places: number[]): string[] => places.flatMap((place) => people[place]?.id ?? [])
  const groupCount = Math.max(groups.length, 1)
  const largest = Math.ceil(people.length / groupCount)
  switch (kind) {
    case 'size':
      return { bound: 'at most', amount: largest || 6 }
    case 'quorum':
      return {
        least: Math.min(Math.floor(people.length / groupCount) || largest || 2, 2),
        most: Math.max(largest, 3),
      }
    case 'used':
      return { bound: 'at most', amount: groupCount }
    case 'balance':
      return { spread: Math.max(1, ...people.map(({ score = 0 }) => score)) }
    // These three start with different pairs, so that they do not clash with each other.
    case 'together':
      return { people: people.length > groups.length ? idsAt(0, 1) : [] }
    case 'apart':
      return { people: people.length > 2 ? idsAt(0, 2) : idsAt(0, 1) }
    case 'separate':
      return { people: idsAt(0), others: idsAt(Math.max(people.length - 1, 1)) }
    case 'choice':
      return { amount: longestRanking(people) || 3 }
    case 'meet': {
      // A group with more members than there are groups cannot be scattered, and each needs new faces every round.
      const isOnceEnough = largest <= groupCount && rounds * (largest - 1) < people.length
      return { bound: 'at most', amount: isOnceEnough || people.length === 0 ? 1 : rounds }
    }
    case 'visits':
      return { bound: 'at most', amount: Math.ceil(rounds / groupCount) }
    default:
      return {}
  }
}
