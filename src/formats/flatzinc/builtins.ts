// What each FlatZinc predicate means. The reified form of any of them follows from that.
import * as b from '../../csp/build'
import type { Domain } from '../../csp/domain'
import type { Arithmetic, Constraint, Relation, Term } from '../../csp/model'

export interface SetValue {
  /** The elements that it may have. */
  universe: Domain
  isFixed: boolean
  has(element: number): Constraint
}

/** The arguments of one call, each read as the type that its predicate wants. */
export interface Arguments {
  count: number
  term(place: number): Term
  terms(place: number): Term[]
  numbers(place: number): number[]
  bool(place: number): Constraint
  bools(place: number): Constraint[]
  set(place: number): SetValue
  sets(place: number): SetValue[]
  /** Every element that one of the sets may have, in rising order. */
  elementsOf(...sets: SetValue[]): number[]
}

type Builtin = (args: Arguments) => Constraint

const RELATIONS: Record<string, Relation> = { eq: '=', ne: '!=', le: '<=', lt: '<', ge: '>=', gt: '>' }

const family = (prefix: string, make: (relation: Relation) => Builtin): Record<string, Builtin> =>
  Object.fromEntries(Object.entries(RELATIONS).map(([suffix, relation]) => [prefix + suffix, make(relation)]))

const comparison =
  (relation: Relation): Builtin =>
  (a) =>
    b.compare(a.term(0), relation, a.term(1))
const linear =
  (relation: Relation): Builtin =>
  (a) =>
    b.compare(b.sum(a.terms(1), a.numbers(0)), relation, a.term(2))
const operation =
  (operator: Arithmetic['operator']): Builtin =>
  (a) =>
    b.compare(b.arithmetic(a.term(0), operator, a.term(1)), '=', a.term(2))
const element: Builtin = (a) => b.compare(b.element(b.minus(a.term(0), 1), a.terms(1)), '=', a.term(2))

/** With one more argument, that one says whether it holds. */
const withResult =
  (arity: number, condition: Builtin): Builtin =>
  (a) =>
    a.count > arity ? b.iff(a.bool(arity), condition(a)) : condition(a)

const everyElement = (
  a: Arguments,
  sets: SetValue[],
  holds: (...has: Constraint[]) => Constraint,
): Constraint => b.and(a.elementsOf(...sets).map((value) => holds(...sets.map((set) => set.has(value)))))

const setOperation =
  (result: (x: Constraint, y: Constraint) => Constraint): Builtin =>
  (a) =>
    everyElement(a, [a.set(0), a.set(1), a.set(2)], (x, y, z) => b.iff(z, result(x, y)))

const setElement: Builtin = (a) =>
  b.or(
    a
      .sets(1)
      .map((set, place) =>
        b.and([b.compare(a.term(0), '=', place + 1), everyElement(a, [set, a.set(2)], b.iff)]),
      ),
  )

/** Sets are ordered as the sorted lists of their elements are. */
function setOrder(a: Arguments, x: SetValue, y: SetValue, orEqual: boolean): Constraint {
  let [restIsBefore, xGoesOn, yGoesOn]: Constraint[] = [orEqual, false, false]
  for (const value of a.elementsOf(x, y).reverse()) {
    const [inX, inY] = [x.has(value), y.has(value)]
    restIsBefore = b.or([
      b.and([b.iff(inX, inY), restIsBefore]),
      b.and([inX, b.not(inY), yGoesOn]),
      b.and([b.not(inX), inY, b.not(xGoesOn)]),
    ])
    xGoesOn = b.or([inX, xGoesOn])
    yGoesOn = b.or([inY, yGoesOn])
  }
  return restIsBefore
}

function tasksOf(a: Arguments): { start: Term; duration: Term }[] {
  const durations = a.terms(1)
  return a.terms(0).map((start, i) => ({ start, duration: durations[i] ?? 0 }))
}

export const builtins: Record<string, Builtin> = {
  ...family('int_', comparison),
  ...family('bool_', comparison),
  ...family('int_lin_', linear),
  ...family('bool_lin_', linear),
  bool2int: comparison('='),
  int_plus: (a) => b.compare(b.plus(a.term(0), a.term(1)), '=', a.term(2)),
  int_minus: (a) => b.compare(b.minus(a.term(0), a.term(1)), '=', a.term(2)),
  int_times: operation('times'),
  int_div: operation('div'),
  int_mod: operation('mod'),
  int_pow: operation('pow'),
  int_pow_fixed: operation('pow'),
  int_abs: (a) => b.compare(b.abs(a.term(0)), '=', a.term(1)),
  int_min: (a) => b.compare(b.min([a.term(0), a.term(1)]), '=', a.term(2)),
  int_max: (a) => b.compare(b.max([a.term(0), a.term(1)]), '=', a.term(2)),
  array_int_minimum: (a) => a.terms(1).length > 0 && b.compare(b.min(a.terms(1)), '=', a.term(0)),
  array_int_maximum: (a) => a.terms(1).length > 0 && b.compare(b.max(a.terms(1)), '=', a.term(0)),
  array_int_element: element,
  array_bool_element: element,
  array_var_int_element: element,
  array_var_bool_element: element,

  bool_not: comparison('!='),
  bool_and: withResult(2, (a) => b.and([a.bool(0), a.bool(1)])),
  bool_or: withResult(2, (a) => b.or([a.bool(0), a.bool(1)])),
  bool_xor: withResult(2, (a) => b.xor([a.bool(0), a.bool(1)])),
  bool_clause: (a) => b.or([...a.bools(0), ...a.bools(1).map(b.not)]),
  array_bool_and: withResult(1, (a) => b.and(a.bools(0))),
  array_bool_or: withResult(1, (a) => b.or(a.bools(0))),
  array_bool_xor: withResult(1, (a) => b.xor(a.bools(0))),

  set_in(a) {
    const [value, set] = [a.term(0), a.set(1)]
    if (set.isFixed) return b.member(value, set.universe)
    return typeof value === 'number'
      ? set.has(value)
      : b.or(a.elementsOf(set).map((other) => b.and([b.compare(value, '=', other), set.has(other)])))
  },
  set_card: (a) =>
    b.compare(b.sum(a.elementsOf(a.set(0)).map((value) => b.truth(a.set(0).has(value)))), '=', a.term(1)),
  set_eq: (a) => everyElement(a, [a.set(0), a.set(1)], b.iff),
  set_ne: (a) => b.not(everyElement(a, [a.set(0), a.set(1)], b.iff)),
  set_subset: (a) => everyElement(a, [a.set(0), a.set(1)], b.implies),
  set_superset: (a) => everyElement(a, [a.set(1), a.set(0)], b.implies),
  set_le: (a) => setOrder(a, a.set(0), a.set(1), true),
  set_lt: (a) => setOrder(a, a.set(0), a.set(1), false),
  set_union: setOperation((x, y) => b.or([x, y])),
  set_intersect: setOperation((x, y) => b.and([x, y])),
  set_diff: setOperation((x, y) => b.and([x, b.not(y)])),
  set_symdiff: setOperation((x, y) => b.xor([x, y])),
  array_set_element: setElement,
  array_var_set_element: setElement,

  fzn_all_different_int: (a) => b.allDifferent(a.terms(0)),
  fzn_alldifferent_except_0: (a) => b.allDifferent(a.terms(0), 0),
  fzn_count_eq: (a) =>
    b.compare(b.sum(a.terms(0).map((term) => b.truth(b.compare(term, '=', a.term(1))))), '=', a.term(2)),
  fzn_disjunctive: (a) =>
    b.and([b.disjunctive(tasksOf(a)), ...a.terms(1).map((duration) => b.compare(duration, '>=', 0))]),
  fzn_cumulative(a) {
    const demands = a.terms(2)
    return b.cumulative(
      tasksOf(a).map((task, i) => ({ ...task, demand: demands[i] ?? 0 })),
      a.term(3),
    )
  },
  clausework_table(a) {
    const [terms, cells] = [a.terms(0), a.numbers(1)]
    return b.allowed(
      terms,
      Array.from({ length: terms.length > 0 ? cells.length / terms.length : 1 }, (_, row) =>
        cells.slice(row * terms.length, (row + 1) * terms.length),
      ),
    )
  },
}

/** Given to the compiler in place of its own decompositions, so that these reach our encodings whole. */
const LIBRARY: Record<string, string> = {
  'fzn_all_different_int.mzn': 'predicate fzn_all_different_int(array [int] of var int: xs);',
  'fzn_alldifferent_except_0.mzn': 'predicate fzn_alldifferent_except_0(array [int] of var int: vs);',
  'fzn_count_eq.mzn': 'predicate fzn_count_eq(array [int] of var int: xs, var int: value, var int: n);',
  'fzn_disjunctive.mzn':
    'predicate fzn_disjunctive(array [int] of var int: start, array [int] of var int: duration);',
  'fzn_cumulative.mzn':
    'predicate fzn_cumulative(array [int] of var int: start, array [int] of var int: duration, array [int] of var int: resource, var int: capacity);',
  'fzn_table_int.mzn': `predicate clausework_table(array [int] of var int: xs, array [int] of int: cells);
    predicate fzn_table_int(array [int] of var int: xs, array [int, int] of int: tuples) = clausework_table(xs, array1d(tuples));`,
  'redefinitions-2.2.1.mzn': 'predicate int_pow_fixed(var int: x, int: y, var int: z);',
}

/** The standard `product` leaves its partial products without bounds when it stands under an "or". */
const BOUNDED_PRODUCT = `
  function int: product(array [int] of int: xs) = product(array2d(1..1, 1..length(xs), xs));
  function var int: product(array [int] of var int: xs) =
    if length(xs) = 0 then 1 else let { array [int] of var int: ys = array1d(xs) } in
      ys[1] * product([ys[i] | i in 2..length(ys)])
    endif;`

/** The library's files by name, for a model with these texts. A model that defines `product` keeps its own. */
export function solverLibraryFor(texts: readonly string[]): Record<string, string> {
  const definition = /\b(?:function\b[^=;]{0,200}:|predicate|test)\s*product\s*\(/
  if (texts.some((text) => definition.test(text))) return LIBRARY
  return { ...LIBRARY, 'redefinitions-2.2.1.mzn': LIBRARY['redefinitions-2.2.1.mzn'] + BOUNDED_PRODUCT }
}
