// Who works with whom.
import { and, count, iff, max, minus, not, sum } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { measured, type Asked } from '../rules/wish'
import { never } from './patterns'
import type { Plan } from './plan'
import type { CaseOf, Parts } from './rules'

type How = CaseOf<'pair'>['how']

const isApart = (how: How): boolean => how.startsWith('never')

/** For each thing that people can have in common on a day, the test of whether someone does it. */
const dutiesOf = (plan: Plan, how: How, day: number): ((person: number) => Constraint)[] =>
  how === 'never share a shift' || how === 'always work together'
    ? plan.shifts.map((shift) => (person) => plan.works(person, day, [shift]))
    : [(person) => plan.works(person, day)]

export const pairOf = (plan: Plan, { first, second, how }: CaseOf<'pair'>): Parts =>
  plan.days.map((day) =>
    and(
      dutiesOf(plan, how, day).flatMap((does) =>
        isApart(how) ? never([does(first), does(second)]) : iff(does(first), does(second)),
      ),
    ),
  )

/** It is missed by the fewest people who would have to do otherwise. */
export const groupOf = (plan: Plan, { people, how }: CaseOf<'group'>): Parts =>
  plan.days.map((day): Asked | Asked[] => {
    const duties = dutiesOf(plan, how, day).map((does) => people.map(does))
    if (isApart(how)) return duties.map((tests) => count(tests, { max: 1 }))
    const alike = duties.flatMap(([first, ...others]) => others.map((other) => iff(first, other)))
    const sides = [...duties, people.map((person) => not(plan.works(person, day)))]
    return measured(and(alike), () =>
      minus(people.length, max(sides.map((tests) => sum(tests.map((test) => plan.truthOf(test)))))),
    )
  })
