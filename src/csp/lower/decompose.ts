// Global constraints, said in simpler ones.
import { and, arithmetic, compare, or, plus, sum, truth } from '../build'
import type { AllDifferent, Constraint, Cumulative, Disjunctive, Task, Term } from '../model'
import { MAX_TASK_TIMES } from '../tuning'

function* pairsOf<T>(items: readonly T[]): Generator<[T, T]> {
  for (let i = 0; i < items.length; i++) for (let j = i + 1; j < items.length; j++) yield [items[i], items[j]]
}

/** How many pairs a constraint falls into, of two things or of a task and a time. */
export function pairCountOf(
  constraint: AllDifferent | Disjunctive | Cumulative,
  first = 0,
  last = 0,
): number {
  if (constraint.kind === 'all-different') return constraint.terms.length ** 2 / 2
  const { length } = constraint.tasks
  if (constraint.kind === 'disjunctive') return length ** 2 / 2
  return length * (isCheckedAtEveryTime(constraint, first, last) ? last - first + 1 : length)
}

const isCheckedAtEveryTime = ({ tasks }: Cumulative, first: number, last: number): boolean =>
  (last - first) * tasks.length <= MAX_TASK_TIMES

export function* pairwiseDifferent({ terms, except }: AllDifferent): Generator<Constraint> {
  for (const [a, b] of pairsOf(terms))
    yield except === undefined ? compare(a, '!=', b) : or([compare(a, '!=', b), compare(a, '=', except)])
}

export function pairwiseApart({ tasks }: Disjunctive): Constraint {
  const before = (a: Task, b: Task): Constraint[] => [
    compare(a.duration, '<=', 0),
    compare(plus(a.start, a.duration), '<=', b.start),
  ]
  return and(Array.from(pairsOf(tasks), ([a, b]) => or([...before(a, b), ...before(b, a)])))
}

/** `first` and `last` bound the times at which a task can start. */
export function loadWithinCapacity(constraint: Cumulative, first: number, last: number): Constraint {
  const { tasks, capacity } = constraint
  const ends = tasks.map(({ start, duration }) => plus(start, duration))
  const times: Term[] = isCheckedAtEveryTime(constraint, first, last)
    ? Array.from({ length: last - first + 1 }, (_, i) => first + i)
    : tasks.map(({ start }) => start)
  const loadAt = (time: Term): Term =>
    sum(
      tasks.map(({ start, demand }, i) =>
        arithmetic(truth(and([compare(start, '<=', time), compare(time, '<', ends[i])])), 'times', demand),
      ),
    )
  return and([
    compare(capacity, '>=', 0),
    ...tasks.map(({ demand }) => compare(demand, '>=', 0)),
    ...times.map((time) => compare(loadAt(time), '<=', capacity)),
  ])
}
