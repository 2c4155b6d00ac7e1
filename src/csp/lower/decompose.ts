// Global constraints, said in simpler ones.
import { and, arithmetic, compare, or, plus, sum, truth } from '../build'
import type { AllDifferent, Constraint, Cumulative, Disjunctive, Task, Term } from '../model'

/** Past this many pairs of a task and a time, the load is checked only where a task starts. */
const MAX_TASK_TIMES = 60_000

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]))
}

/** False exactly where one of the terms is undefined. */
const allDefined = (terms: readonly Term[]): Constraint[] =>
  terms
    .filter((term) => typeof term !== 'number' && term.kind !== 'variable')
    .map((term) => compare(term, '=', term))

export function pairwiseDifferent({ terms, except }: AllDifferent): Constraint[] {
  const differences = pairsOf(terms).map(([a, b]) =>
    except === undefined ? compare(a, '!=', b) : or([compare(a, '!=', b), compare(a, '=', except)]),
  )
  return [...allDefined(terms), ...differences]
}

export function pairwiseApart({ tasks }: Disjunctive): Constraint {
  const before = (a: Task, b: Task): Constraint[] => [
    compare(a.duration, '<=', 0),
    compare(plus(a.start, a.duration), '<=', b.start),
  ]
  return and([
    ...allDefined(tasks.flatMap(({ start, duration }) => [start, duration])),
    ...pairsOf(tasks).map(([a, b]) => or([...before(a, b), ...before(b, a)])),
  ])
}

/** `first` and `last` bound the times at which a task can start. */
export function loadWithinCapacity({ tasks, capacity }: Cumulative, first: number, last: number): Constraint {
  const ends = tasks.map(({ start, duration }) => plus(start, duration))
  const times: Term[] =
    (last - first) * tasks.length <= MAX_TASK_TIMES
      ? Array.from({ length: last - first + 1 }, (_, i) => first + i)
      : tasks.map(({ start }) => start)
  const loadAt = (time: Term): Term =>
    sum(
      tasks.map(({ start, demand }, i) =>
        arithmetic(truth(and([compare(start, '<=', time), compare(time, '<', ends[i])])), 'times', demand),
      ),
    )
  return and([
    ...allDefined(ends),
    compare(capacity, '>=', 0),
    ...tasks.map(({ demand }) => compare(demand, '>=', 0)),
    ...times.map((time) => compare(loadAt(time), '<=', capacity)),
  ])
}
