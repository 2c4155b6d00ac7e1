// The rules of sudoku variants and of logic grids, stated a second time from their wording.
import { newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { pick, rule } from './random-rules'

const distinct = (values) => new Set(values).size === values.length
const ORDERS = ['123', '132', '213', '231', '312', '321'].map((order) => [...order].map(Number))
const joined = (count) =>
  count === 0 ? [[]] : joined(count - 1).flatMap((row) => ORDERS.map((order) => [...row, ...order]))

const CELLS = [1, 2, 3].flatMap((row) => [1, 2, 3].map((column) => `r${row}c${column}`))
const cells = fc.subarray(CELLS, { minLength: 1, maxLength: 4 })
const ITEMS = ['a', 'b', 'c', '$4.1', '$1.1', '$2.1']
const item = pick(...ITEMS)
const compared = { first: item, second: item, scale: pick<unknown[]>('Name', 'Price', { scale: 'places' }) }

const GRIDS = {
  sudoku: {
    given: { size: 3 },
    always: [{ id: 'rows', kind: 'rows' }],
    assignments: joined(3),
    rules: [
      rule('cage', {
        cells,
        total: pick(3, 4, 5, 6),
        repeats: pick('with no repeats', 'with repeats allowed'),
      }),
      rule('region', { cells }),
      rule('sign', { first: pick(...CELLS), second: pick(...CELLS), relation: pick('greater', 'less') }),
    ],
    holds(r, v) {
      const at = (cell) => v[CELLS.indexOf(cell)]
      if (r.kind === 'sign') return Math.sign(at(r.first) - at(r.second)) === (r.relation === 'less' ? -1 : 1)
      const held = r.cells.map(at)
      if (r.kind === 'region') return distinct(held)
      return held.reduce((a, b) => a + b) === r.total && (distinct(held) || r.repeats.endsWith('allowed'))
    },
  },
  'logic-grid': {
    given: {
      categories: [
        { name: 'Name', items: ITEMS.slice(0, 3) },
        { name: 'Price', items: ITEMS.slice(3) },
      ],
    },
    always: [],
    assignments: joined(2),
    rules: [
      rule('either', { item, first: item, second: item, both: pick('but not both', 'or both') }),
      rule('neither', { item, first: item, second: item }),
      rule('more', {
        ...compared,
        bound: pick('exactly', 'at least'),
        amount: pick(1, 2, 3),
        direction: pick('more', 'less'),
      }),
      rule('higher', { ...compared, direction: pick('higher', 'lower') }),
    ],
    holds(r, v) {
      const at = (name) => v[ITEMS.indexOf(name)]
      const matches = [r.first, r.second].filter((name) => at(name) === at(r.item)).length
      if (r.kind === 'neither') return matches === 0
      if (r.kind === 'either') return matches === 1 || (matches === 2 && r.both === 'or both')
      const cents = (name) =>
        r.scale === 'Price'
          ? [410, 110, 210][v.slice(3).indexOf(at(name))]
          : 100 * (r.scale === 'Name' ? v.indexOf(at(name)) : at(name))
      const [large, small] = ['more', 'higher'].includes(r.direction)
        ? [r.first, r.second]
        : [r.second, r.first]
      const gap = cents(large) - cents(small)
      if (r.kind === 'higher') return gap > 0
      return r.bound === 'exactly' ? gap === 100 * r.amount : gap >= 100 * r.amount
    },
  },
}

/** Random puzzles, each with what brute force makes of it. A weight of 0 means that the rule must hold. */
export const checkedGrids = Object.entries(GRIDS).map(
  ([form, { given, always, assignments, rules, holds }]) => ({
    form,
    puzzles: fc
      .array(fc.tuple(fc.oneof(...rules), pick(0, 0, 2, 3)), { minLength: 1, maxLength: 3 })
      .map((chosen) => {
        const own = chosen.map(([r, weight], i) => ({ rule: { ...r, id: `r${i}` }, weight }))
        const wishes = own.filter(({ weight }) => weight > 0)
        const under = (ids) =>
          assignments.filter((v) => own.every(({ rule }) => !ids.includes(rule.id) || holds(rule, v)))
        const solutions = under(own.filter(({ weight }) => weight === 0).map(({ rule }) => rule.id))
        const costOf = (v) =>
          wishes.reduce((cost, { rule, weight }) => cost + (holds(rule, v) ? 0 : weight), 0)
        const puzzle = newPuzzle(form as keyof typeof GRIDS, {
          ...given,
          rules: [...always, ...own.map(({ rule }) => rule)],
          wishes: wishes.map(({ rule, weight }) => ({ rule: rule.id, weight })),
        })
        return { puzzle, solutions, under, best: Math.min(...solutions.map(costOf)) }
      }),
  }),
)
