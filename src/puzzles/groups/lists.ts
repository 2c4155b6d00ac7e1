import { consecutive, type Cells } from '../form'
import type { Ref } from '../references'
import { groupsByTag, NameList, type NameLists } from '../rules/name-list'
import type { Groups } from './schema'

const labelOutside = (ref: Ref): string | undefined =>
  typeof ref === 'string' && /^[1-9]\d*$/.test(ref) ? `round ${ref}` : undefined

export function groupsLists({ people, groups, rounds }: Groups): NameLists {
  const tagged = groupsByTag(
    'tag',
    people.map(({ tags }) => tags),
    (tag) => `those tagged ${tag}`,
  )
  const numbers = consecutive(rounds, 1).map(String)
  return {
    people: new NameList('person', people, { groups: tagged }),
    groups: new NameList('group', groups),
    tags: new NameList(
      'tag',
      tagged.map(({ name }) => name),
    ),
    rounds: new NameList(
      'round',
      numbers.map((ref) => ({ ref, name: ref, label: `round ${ref}` })),
      { labelOutside },
    ),
  }
}

/** Where there is only one round, a person's name is enough. Rounds count from 1. */
export const cellName = ({ rounds }: Groups, person: string, round: number): string =>
  rounds === 1 && round === 1 ? person : `${person} round ${round}`

export const groupsCells = (puzzle: Groups, { people, groups }: NameLists): Cells => ({
  named(name) {
    const [, stem = name, round = '1'] = /^(.*) round ([1-9]\d*)$/.exec(name) ?? []
    const whole = puzzle.rounds === 1 && people.itemNamed(name)
    if (whole) return { ...people.keyOf(whole), round: '1' }
    const person = people.itemNamed(stem)
    return person && { ...people.keyOf(person), round }
  },
  nameOf: ({ person, round }) => cellName(puzzle, people.nameOf(String(person)), Number(round)),
  valuesOf: () => groups,
})
