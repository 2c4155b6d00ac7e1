// A constraint problem read as a project: variables that are times, with windows, gaps and resources, and others that
// are choices, such as who does a task. A task is the index of its variable.
import { and, compare, implies, not } from '../build'
import { complement, intersect, lowest, range, type Domain } from '../domain'
import type { Comparison, Constraint, Csp, Cumulative, Rule, Term, Variable } from '../model'
import { differenceOf, pointOf, variablesIn, type Point } from './points'

/** It holds only under some choices. */
interface Conditional {
  when: Constraint
}

export interface Window extends Conditional {
  task: number
  starts: Domain
}

/** `then` is at least `gap` after `first`. */
export interface Gap {
  first: number
  then: number
  gap: number
}

/** Its terms depend on the choices alone. */
export interface Resource extends Conditional {
  capacity: Term
  uses: (Point & { duration: Term; demand: Term })[]
}

export class Project {
  readonly tasks: number[]
  /** Those of the problem, and after its variables a switch for each wish that a task may have to wait for. */
  readonly choices: Variable[]
  /** The wish of each switch. */
  readonly switches = new Map<Variable, Rule>()
  readonly windows: Window[] = []
  readonly gaps: (Gap & Conditional)[] = []
  readonly resources: Resource[] = []
  /** By task: the last start that no wish finds late. */
  readonly dues: number[]
  /** What must hold, and is not seen to by placing the tasks. */
  readonly checks: Constraint[] = []
  private readonly isChoice: boolean[]

  private constructor(readonly csp: Csp) {
    const amounts = csp.rules.flatMap(({ constraint }) => amountsIn(constraint))
    this.choices = variablesIn(amounts)
    this.isChoice = csp.variables.map(() => false)
    for (const { index } of this.choices) this.isChoice[index] = true
    this.tasks = [...csp.variables.keys()].filter((index) => !this.isChoice[index])
    this.dues = csp.variables.map(() => Infinity)
  }

  /** Undefined if it is no schedule, or if a rule that must hold says something else about the times. */
  static of(csp: Csp): Project | undefined {
    if (csp.variables.some(({ domain }) => domain.length === 0)) return undefined
    const project = new Project(csp)
    if (!csp.rules.every((rule) => rule.weight !== undefined || project.read(rule.constraint, true)))
      return undefined
    for (const rule of csp.rules) if (rule.weight !== undefined) project.readWish(rule)
    return project.tasks.length > 0 && project.gaps.length + project.resources.length > 0
      ? project
      : undefined
  }

  /** What cannot be read of a wish is left to its cost. */
  private readWish(wish: Rule): void {
    const { windows, gaps, resources, checks, csp } = this
    const index = csp.variables.length + this.switches.size
    const isHeeded: Variable = { kind: 'variable', index, name: wish.label, domain: range(0, 1) }
    const [firstWindow, firstCheck, others] = [windows.length, checks.length, gaps.length + resources.length]
    this.read(wish.constraint, compare(isHeeded, '=', 1))
    checks.length = firstCheck
    for (const window of windows.splice(firstWindow)) {
      const { task, starts } = window
      if (starts.length === 1 && lowest(starts) <= lowest(csp.variables[task].domain))
        this.dues[task] = Math.min(this.dues[task], starts[0][1])
      else windows.push(window)
    }
    if (windows.length === firstWindow && gaps.length + resources.length === others) return
    this.choices.push(isHeeded)
    this.switches.set(isHeeded, wish)
  }

  private read(constraint: Constraint, when: Constraint): boolean {
    if (typeof constraint === 'boolean' || this.isAboutChoices(constraint))
      return this.check(constraint, when)
    switch (constraint.kind) {
      case 'and':
        return constraint.of.every((part) => this.read(part, when))
      case 'or': {
        const [timed, ...more] = constraint.of.filter((part) => !this.isAboutChoices(part))
        const excuses = constraint.of.filter((part) => part !== timed)
        return more.length === 0 && this.read(timed, and([when, ...excuses.map(not)]))
      }
      case 'member': {
        const point = pointOf(constraint.term)
        if (point?.task === undefined) return false
        const { task, offset } = point
        const starts: Domain = constraint.domain.map(([low, high]) => [low - offset, high - offset])
        this.addWindow(task, starts, when)
        return true
      }
      case 'compare':
        return this.readComparison(constraint, when) || this.readLatest(constraint, when)
      case 'disjunctive':
        return this.readResource(
          constraint.tasks.map((task) => ({ ...task, demand: 1 })),
          1,
          when,
        )
      case 'cumulative':
        return this.readResource(constraint.tasks, constraint.capacity, when)
      default:
        return false
    }
  }

  private readComparison({ left, relation, right }: Comparison, when: Constraint): boolean {
    const difference = differenceOf(left, right)
    if (!difference) return false
    const { plus, minus, offset } = difference
    if ([plus, minus].some((task) => task !== undefined && this.isChoice[task])) return false
    // Of `plus` less `minus`.
    const low = (relation === '>' ? 1 : relation.startsWith('<') ? -Infinity : 0) - offset
    const high = (relation === '<' ? -1 : relation.startsWith('>') ? Infinity : 0) - offset
    const kept = (within: Domain): Domain => (relation === '!=' ? complement(within) : within)
    if (plus !== undefined && minus !== undefined) {
      if (relation === '!=') return false
      if (low > -Infinity) this.gaps.push({ first: minus, then: plus, gap: low, when })
      if (high < Infinity) this.gaps.push({ first: plus, then: minus, gap: -high, when })
    } else if (plus !== undefined) this.addWindow(plus, kept(range(low, high)), when)
    else if (minus !== undefined) this.addWindow(minus, kept(range(-high, -low)), when)
    else this.check(compare(offset, relation, 0), when)
    return true
  }

  /** A time that is the latest of others comes after each, and is placed as early as it can be. */
  private readLatest(comparison: Comparison, when: Constraint): boolean {
    const { left, relation, right } = comparison
    const [latest, time] = typeof left !== 'number' && left.kind === 'max' ? [left, right] : [right, left]
    if (relation !== '=' || typeof latest === 'number' || latest.kind !== 'max') return false
    return (
      this.read(and(latest.terms.map((term) => compare(term, '<=', time))), when) &&
      this.check(comparison, when)
    )
  }

  private readResource(tasks: Cumulative['tasks'], capacity: Term, when: Constraint): boolean {
    const uses: Resource['uses'] = []
    for (const { start, duration, demand } of tasks) {
      const point = pointOf(start)
      if (!point || (point.task !== undefined && this.isChoice[point.task])) return false
      uses.push({ ...point, duration, demand })
    }
    this.resources.push({ capacity, uses, when })
    return true
  }

  private addWindow(task: number, starts: Domain, when: Constraint): void {
    this.windows.push({ task, starts: intersect(starts, this.csp.variables[task].domain), when })
  }

  private check(constraint: Constraint, when: Constraint): true {
    if (constraint !== true) this.checks.push(when === true ? constraint : implies(when, constraint))
    return true
  }

  private isAboutChoices(constraint: Constraint): boolean {
    return variablesIn([constraint]).every(({ index }) => this.isChoice[index])
  }
}

/** The durations, demands and capacities. */
function amountsIn(constraint: Constraint): Term[] {
  if (typeof constraint === 'boolean') return []
  if (constraint.kind === 'and' || constraint.kind === 'or') return constraint.of.flatMap(amountsIn)
  if (constraint.kind === 'disjunctive') return constraint.tasks.map(({ duration }) => duration)
  if (constraint.kind !== 'cumulative') return []
  return [constraint.capacity, ...constraint.tasks.flatMap(({ duration, demand }) => [duration, demand])]
}

export const hasResources = ({ rules }: Csp): boolean =>
  rules.some(({ constraint }) => amountsIn(constraint).length > 0)
