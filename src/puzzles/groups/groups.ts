import { element, sum } from '../../csp/build'
import type { Objective } from '../../csp/model'
import { formatNumber } from '../../words'
import { defineForm, type Form } from '../form'
import { impliedId } from '../references'
import type { Rule } from '../rules/fields'
import { longestRanking, rankFinder } from './choices'
import { constraintMaker } from './constraints'
import { factsAbout, impossibilityOf } from './counting'
import { firstBlanks } from './first-blanks'
import { groupsCells, groupsLists } from './lists'
import { groupsPicture } from './picture'
import { checkMentions, notesOnRemoval, remarksOnGroups } from './remarks'
import { groupsKinds } from './rules'
import { groupsSchema, type Groups } from './schema'
import { Seating } from './seating'
import { inOrderOfUse } from './symmetry'
import { groupsTables } from './tables'

function impliedRules({ people, groups }: Groups): Rule[] {
  const limit = (group: string, bound: string, amount?: number): Rule[] =>
    amount === undefined ? [] : [{ id: impliedId(bound, group), kind: 'limit', group, bound, amount }]
  return [
    ...groups.flatMap(({ id, least, most }) => [
      ...limit(id, 'at least', least),
      ...limit(id, 'at most', most),
    ]),
    ...people
      .filter(({ avoids }) => avoids.length > 0)
      .map(({ id, avoids }) => ({ id: impliedId('avoid', id), kind: 'avoid', first: id, person: avoids })),
  ]
}

function lowestSumOfRanks(seating: Seating): Objective {
  const { people, groups } = seating.puzzle
  const rankOf = rankFinder(seating.puzzle)
  const ranks = people.flatMap(({ choices }, person) =>
    (choices.length > 0 ? seating.rounds : []).map((round) =>
      element(
        seating.groupOf[person][round],
        groups.map((_, group) => rankOf(person, group)),
      ),
    ),
  )
  return { direction: 'minimise', term: sum(ranks) }
}

export const groups: Form<Groups, typeof groupsKinds> = defineForm({
  title: 'Groups',
  summary: 'People into tables, teams or projects: together, apart, and by choice.',
  isPlanning: true,
  unit: 'places',
  schema: groupsSchema,
  kinds: groupsKinds,
  topics: {
    'Sizes and mix': ['size', 'quorum', 'used', 'even', 'mix', 'balance', 'score'],
    'Together and apart': ['together', 'apart', 'separate', 'company', 'friends', 'friend'],
    'Who goes where': ['place', 'choice'],
    'Over several rounds': ['meet', 'visits'],
  },
  starter: { rules: [{ id: 'even', kind: 'even', spread: 1 }] },
  settings: [{ key: 'rounds', title: 'Rounds', type: 'number' }],
  tables: groupsTables,
  rows: { people: 'person', groups: 'group' },
  tags: { tag: { title: 'Tags' } },
  views: ['By group', 'By person'],
  describeObjective: (ranks) => `a sum of ranks of ${formatNumber(ranks)}`,

  lists: groupsLists,
  cells: groupsCells,
  missing: ({ people, groups }) =>
    people.length === 0 ? 'the people' : groups.length === 0 ? 'the tables, teams or projects' : undefined,
  remarks: remarksOnGroups,
  notesOnRemoval,
  firstBlanks,
  impliedRules,

  translate(puzzle, { csp, lists, required, kept }) {
    checkMentions(puzzle)
    const seating = new Seating(puzzle, csp)
    if (seating.groupOf.length === 0) return { constraintsOf: () => [] }
    if (longestRanking(puzzle.people) > 0) csp.objective = lowestSumOfRanks(seating)
    csp.advise({
      constraints: kept ? [] : inOrderOfUse(groups as Form<Groups>, seating),
      rows: seating.groupOf,
    })
    const constraintsOf = constraintMaker(seating, lists)
    return {
      constraintsOf: (rule) =>
        impossibilityOf(puzzle, rule) && required.includes(rule) ? false : constraintsOf(rule),
      factsOf: (rule) => factsAbout(puzzle, lists, rule),
    }
  },

  picture: groupsPicture,
})
