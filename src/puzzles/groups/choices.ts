import type { Groups } from './schema'

/** Makes the function that says how a person ranks a group, from 1. Without any choices, all have rank 0. */
export function rankFinder({ people, groups }: Groups): (person: number, group: number) => number {
  // Were it the next rank of their own, those who name the fewest groups would be the cheapest to disappoint.
  const unlisted = longestRanking(people) + 1
  return (person, group) => {
    const { choices } = people[person]
    return choices.length === 0 ? 0 : choices.indexOf(groups[group].id) + 1 || unlisted
  }
}

export const longestRanking = (people: Groups['people']): number =>
  Math.max(0, ...people.map(({ choices }) => choices.length))
