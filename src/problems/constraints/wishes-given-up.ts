import { culpritsOf, isShort } from '../../csp/culprits'
import { brokenWishes, costOf, valueOf } from '../../csp/evaluate'
import type { Assignment, Rule } from '../../csp/model'
import { groupBy } from '../../group-by'
import type { BrokenCase, GivenUp, Miss } from '../given-up'
import { labelOfCase, type Constraints } from './constraints'

export function wishesGivenUp(
  constraints: Constraints,
  assignment: Assignment,
  withCases: boolean,
): GivenUp[] {
  const { csp, findingOf } = constraints

  function missOf(broken: readonly Rule[]): Miss {
    const cost = broken.reduce((total, wish) => total + costOf(assignment, wish), 0)
    const degrees = broken.flatMap(({ degree }) => degree ?? [])
    if (degrees.length === 0) return { times: broken.length, cost }
    const by = degrees.reduce((total, { miss }) => total + valueOf(assignment, miss), 0)
    return { times: broken.length, by, unit: degrees[0].unit[by === 1 ? 'one' : 'many'], cost }
  }

  function cellsOf(broken: readonly Rule[]): string[] {
    const culprits = new Set(broken.flatMap(({ constraint }) => [...culpritsOf(assignment, constraint)]))
    return [...culprits].filter(({ isHelper }) => !isHelper).map(({ name }) => name)
  }

  function caseOf(label: string, broken: readonly Rule[]): BrokenCase {
    const [{ id, case: key }] = broken
    const found = key && findingOf?.(id, key, assignment)
    const cells = found?.cells.map(({ name }) => name) ?? cellsOf(broken)
    return {
      label,
      ...missOf(broken),
      ...(found && { finding: found.text }),
      rule: id,
      key,
      ...(broken.some(({ constraint }) => isShort(assignment, constraint)) && { isShort: true }),
      cells,
    }
  }

  const casesOf = (broken: readonly Rule[]): BrokenCase[] =>
    [...groupBy(broken, (wish) => labelOfCase(constraints, wish))]
      .map(([label, own]) => caseOf(label, own))
      .sort((a, b) => b.cost - a.cost)

  return [...groupBy(brokenWishes(csp, assignment), ({ label }) => label)].map(([label, broken]) => ({
    label,
    ...missOf(broken),
    ...(withCases && { cases: casesOf(broken) }),
  }))
}
