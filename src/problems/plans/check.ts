// Which rules a plan breaks, and what it costs. The evaluator alone says so: nothing is solved.
import { culpritsOf, isShort } from '../../csp/culprits'
import { contains } from '../../csp/domain'
import { objectiveOf, satisfies } from '../../csp/evaluate'
import type { Assignment, CaseKey, Rule } from '../../csp/model'
import { isFilled, isSurelyBroken } from '../../csp/partial'
import { groupBy } from '../../group-by'
import { readable } from '../../puzzles/kept/readable'
import { shownValue } from '../../puzzles/translate'
import { labelOfCase, type Constraints } from '../constraints/constraints'
import { wishesGivenUp } from '../constraints/wishes-given-up'
import type { GivenUp } from '../given-up'

/** Looking up what the data says is slow, and nobody reads further. */
const MAX_WITH_FACTS = 20

/** Only there do the facts say what is asked for. Elsewhere they are about the whole puzzle, and not this plan. */
const isOnADay = (key: CaseKey): boolean => 'day' in key && 'shift' in key

/** One case of a rule that must hold, and does not. */
export interface Breach {
  /** Missing if it is no rule of the user's, and so cannot be dropped. */
  rule?: string
  key?: CaseKey
  label: string
  /** What the plan has instead, or what the data says. */
  finding?: string
  /** It has too few of something, so its cells are only those that could make up for that. */
  isShort?: boolean
  /** The names of the cells that break it. */
  cells: string[]
}

export interface Findings {
  broken: Breach[]
  givenUp: GivenUp[]
  /** Only a plan without empty cells has one. */
  objective?: number
}

/** Of a plan with empty cells, it tells only what no way of filling them could mend. */
export function checkPlan(constraints: Constraints, assignment: Assignment): Findings {
  const { csp } = constraints
  const isWhole = !assignment.some(Number.isNaN)
  const outside = csp.variables
    .filter(({ index, domain }) => !Number.isNaN(assignment[index]) && !contains(domain, assignment[index]))
    .map((variable) => ({
      label: `${readable(variable.name)} cannot be ${readable(shownValue(variable, assignment[variable.index]))}`,
      cells: [variable.name],
    }))
  const broken = brokenAmong(csp.rules, assignment)
  const wishes = broken.filter(({ weight }) => weight !== undefined)
  const objective = isWhole ? objectiveOf(csp, assignment) : undefined
  return {
    broken: [...outside, ...breachesOf(constraints, broken, assignment)],
    givenUp: wishesGivenUp({ ...constraints, csp: { ...csp, rules: wishes } }, assignment, true),
    objective: Number.isNaN(objective) ? undefined : objective,
  }
}

/** What a wish costs is known only once all its cells are filled. */
export function brokenAmong(rules: readonly Rule[], assignment: Assignment): Rule[] {
  const isWhole = !assignment.some(Number.isNaN)
  return rules.filter(({ constraint, weight }) =>
    isWhole || weight !== undefined
      ? !satisfies(assignment, constraint) && (isWhole || isFilled(assignment, constraint))
      : isSurelyBroken(assignment, constraint),
  )
}

function breachesOf(constraints: Constraints, broken: readonly Rule[], assignment: Assignment): Breach[] {
  const required = broken.filter(({ weight }) => weight === undefined)
  return [...groupBy(required, (rule) => JSON.stringify([rule.id, rule.case])).values()].map((own, place) => {
    const [{ id, case: key, isStructural }] = own
    const found = key && constraints.findingOf?.(id, key, assignment)
    const finding =
      found?.text ??
      (key && isOnADay(key) && place < MAX_WITH_FACTS ? constraints.factsOf?.(id, key) : undefined)
    const culprits =
      found?.cells ?? new Set(own.flatMap(({ constraint }) => [...culpritsOf(assignment, constraint)]))
    return {
      ...(!isStructural && { rule: id, key }),
      ...(finding && { finding }),
      ...(own.some((rule) => isShort(assignment, rule.constraint)) && { isShort: true }),
      label: labelOfCase(constraints, own[0]),
      cells: [...culprits].flatMap(({ name, index }) => (Number.isNaN(assignment[index]) ? [] : name)),
    }
  })
}
