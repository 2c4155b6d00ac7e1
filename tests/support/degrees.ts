// A second statement of how far each rule is missed, written from its wording.
import { newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { outBy, total } from './plain'
import { bound, pick, rule } from './random-rules'

const repeats = (values) => values.length - new Set(values).size
export const named = (...names) => names.map((name) => ({ name }))
export const SHIFTS = [
  { name: 'Early', start: '06:00', end: '14:00' },
  { name: 'Late', start: '14:00', end: '22:30' },
]

/** `misses` gives one number for each case of the rule. */
export const FORMS = {
  roster: {
    data: { days: 2, people: named('Ann', 'Bo'), shifts: SHIFTS },
    rules: [
      rule('cover', { bound, amount: fc.nat(3) }),
      rule('load', { bound, amount: fc.nat(4) }),
      rule('rest', { hours: pick(9, 17, 26) }),
      rule('fair', { spread: fc.nat(1) }),
    ],
    misses({ kind, bound, amount, hours, spread }, [a1, a2, b1, b2]) {
      const people = [
        [a1, a2],
        [b1, b2],
      ]
      const loads = people.map((days) => total(days.map(Boolean)))
      if (kind === 'load') return loads.map((load) => outBy(load, bound, amount))
      if (kind === 'fair') return [Math.abs(loads[0] - loads[1]) - spread]
      if (kind === 'rest')
        return people.map(([first, then]) =>
          first && then ? Math.ceil(hours - (24 + [6, 14][then - 1] - [14, 22.5][first - 1])) : 0,
        )
      return [1, 2].flatMap((shift) =>
        [0, 1].map((day) => outBy(total(people.map((days) => days[day] === shift)), bound, amount)),
      )
    },
  },
  timetable: {
    data: {
      days: ['Mon'],
      periods: 2,
      rooms: [
        { name: 'Lab', seats: 5 },
        { name: 'Hall', seats: 8 },
      ],
      lessons: [4, 7, 90].map((size) => ({ name: `L${size}`, teacher: 'Ito', groups: ['7A'], size })),
    },
    rules: [
      rule('teacher'),
      rule('group'),
      rule('room'),
      rule('seats'),
      rule('daily', { amount: fc.nat(3) }),
    ],
    misses({ kind, amount }, values) {
      const [slots, rooms] = [values.slice(0, 3), values.slice(3)]
      if (kind === 'seats') return [4, 7, 90].map((size, i) => size - [5, 8][rooms[i]])
      if (kind === 'daily') return [3 - amount]
      if (kind !== 'room') return [repeats(slots)]
      return [0, 1, 2, 3].map((place) => total(slots.map((slot, i) => 2 * slot + rooms[i] === place)) - 1)
    },
  },
  schedule: {
    data: {
      tasks: [
        { name: 'A', duration: 2 },
        { name: 'B', duration: 3 },
      ],
    },
    rules: [
      rule('window', { limit: pick('end by', 'not start before'), time: fc.nat(4) }),
      rule('order', { first: pick('A', 'B'), then: pick('A', 'B') }),
    ],
    base: ([a, b]) => Math.max(a + 2, b + 3),
    misses({ kind, limit, time, first, then }, [a, b]) {
      const [starts, ends] = [
        { A: a, B: b },
        { A: a + 2, B: b + 3 },
      ]
      if (kind === 'order') return [ends[first] - starts[then]]
      return ['A', 'B'].map((task) => (limit === 'end by' ? ends[task] - time : time - starts[task]))
    },
  },
  general: {
    data: { variables: [{ name: 'x[3]', values: '-1..2' }], goal: 'maximise', objective: '3 * x[1]' },
    rules: [
      rule('compare', {
        left: pick('x[1]'),
        relation: pick('equal to', 'different from', 'less than', 'at most', 'more than', 'at least'),
        right: pick('40 * x[2] - 3'),
      }),
      rule('different', { terms: pick('x') }),
      rule('sum', { terms: pick('x'), bound, total: pick('-5', '1', '9') }),
      rule('count', { conditions: pick('x = 0'), bound, amount: fc.nat(4) }),
    ],
    base: ([x]) => 3 * x,
    sign: -1,
    misses({ kind, relation, bound, amount, total: limit }, x) {
      if (kind === 'different') return [repeats(x)]
      if (kind === 'sum') return [outBy(total(x), bound, Number(limit))]
      if (kind === 'count') return [outBy(total(x.map((value) => value === 0)), bound, amount)]
      const over = x[0] - (40 * x[1] - 3)
      return [
        {
          'equal to': Math.abs(over),
          'different from': Number(over === 0),
          'less than': over + 1,
          'at most': over,
          'more than': 1 - over,
          'at least': -over,
        }[relation],
      ]
    },
  },
}

export function checkerOf(form: string) {
  const { data, rules, misses, base = () => 0, sign = 1 } = FORMS[form]
  const wishOf = (rule, per) => fc.record({ rule, per, weight: fc.integer({ min: 1, max: 5 }) })
  const puzzleOf = (wishes) =>
    newPuzzle(form as 'roster', {
      ...data,
      rules: wishes.map(({ rule }, i) => ({ id: `r${i}`, ...rule })),
      wishes: wishes.map(({ weight, per }, i) => ({ rule: `r${i}`, weight, per })),
    })
  const priceOf = (miss, per) =>
    miss <= 0 ? 0 : per === 'unit' ? miss : per === 'unit squared' ? miss ** 2 : 1
  const costOf = (wishes, values) =>
    base(values) +
    sign *
      total(
        wishes.flatMap(({ rule, weight, per }) =>
          misses(rule, values).map((miss) => weight * priceOf(miss, per)),
        ),
      )
  const bestOf = (wishes, solutions) =>
    sign * Math.min(...solutions.map(({ values }) => sign * costOf(wishes, values))) + 0

  return { rules, wishOf, puzzleOf, costOf, bestOf }
}
