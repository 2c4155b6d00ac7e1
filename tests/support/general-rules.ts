// Rules of the general form, each beside a plain statement of how far every one of its cases is missed.
import { newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { pairsIn, total } from './plain'
import { pick } from './random-rules'

const PEOPLE = ['Ann', 'Mary Lou', 'Jo-Ann']
const SLOTS = [2, 5, 3]
const after = (list, item) => list[(list.indexOf(item) + 1) % list.length]
const pairs = pairsIn(PEOPLE)
const byPerson = (values) => Object.fromEntries(PEOPLE.map((p, i) => [p, values[i]]))
const three = (one) => fc.array(one, { minLength: 3, maxLength: 3 })

const compare = (left, relation, right, each = '') => ({ kind: 'compare', left, relation, right, each })
const condition = (text, each = '') => ({ kind: 'condition', condition: text, each })
const EACH = 'p in People'

/** A miss of `true` is 1. `s` has the data and the variables: `likes` by person, `slot` and `duty`. */
export const RULES = [
  [
    compare('likes[p]', 'different from', 'p, friend[p]', EACH),
    (s) => PEOPLE.flatMap((p) => [s.likes[p] === p, s.likes[p] === s.friend[p]]),
  ],
  [
    compare('likes[likes[p]]', 'equal to', 'friend[p]', EACH),
    (s) => PEOPLE.map((p) => s.likes[s.likes[p]] !== s.friend[p]),
  ],
  [
    compare('friend[likes[p]]', 'equal to', 'Ann', 'p in Juniors'),
    (s) => ['Jo-Ann', 'Ann'].map((p) => s.friend[s.likes[p]] !== 'Ann'),
  ],
  [
    compare(
      'age[p] + start slot',
      'at most',
      'age[likes[q]] + 2',
      'p, q in People where p < q and age[p] > 0',
    ),
    (s) => pairs.filter(([p]) => s.age[p] > 0).map(([p, q]) => s.age[p] + s.slot - s.age[s.likes[q]] - 2),
  ],
  [
    compare('age[p]', 'at least', 'start slot', 'p in People where likes[p] = Ann'),
    (s) => PEOPLE.map((p) => (s.likes[p] === 'Ann' ? s.slot - s.age[p] : 0)),
  ],
  [
    {
      kind: 'sum',
      terms: 'age[p] for p in People where likes[p] = q',
      bound: 'at most',
      total: '3',
      each: 'q in People',
    },
    (s) => PEOPLE.map((q) => total(PEOPLE.filter((p) => s.likes[p] === q).map((p) => s.age[p])) - 3),
  ],
  [
    {
      kind: 'sum',
      terms: 'cost[p, *] * (Slots = start slot)',
      bound: 'exactly',
      total: 'max(age)',
      each: EACH,
    },
    (s) =>
      PEOPLE.map((p) =>
        Math.abs(s.cost[p][SLOTS.indexOf(s.slot)] - Math.max(...PEOPLE.map((q) => s.age[q]))),
      ),
  ],
  [
    { kind: 'count', conditions: 'likes = p', bound: 'at most', amount: 1, each: EACH },
    (s) => PEOPLE.map((p) => total(PEOPLE.map((q) => s.likes[q] === p)) - 1),
  ],
  [
    { kind: 'different', terms: 'likes[Juniors], p', each: 'p in (Ann, Mary Lou)' },
    (s) => ['Ann', 'Mary Lou'].map((p) => 3 - new Set([s.likes.Ann, s.likes['Jo-Ann'], p]).size),
  ],
  [
    {
      kind: 'table',
      terms: 'likes[p], start slot',
      mode: 'none of',
      rows: '(p, 2), (friend[p], 5)',
      each: EACH,
    },
    (s) =>
      PEOPLE.map((p) => (s.likes[p] === p && s.slot === 2) || (s.likes[p] === s.friend[p] && s.slot === 5)),
  ],
  [
    { kind: 'if-then', condition: 'on duty', consequence: 'likes[p] not in Juniors', each: 'p in Juniors' },
    (s) => ['Jo-Ann', 'Ann'].map((p) => s.duty && s.likes[p] !== 'Mary Lou'),
  ],
  [
    condition('cost[likes[p], start slot] >= 1', EACH),
    (s) => PEOPLE.map((p) => s.cost[s.likes[p]][SLOTS.indexOf(s.slot)] < 1),
  ],
  // Mary Lou is no junior, so she has no bonus; and 4 is no slot.
  [condition('bonus[likes[Ann]] >= 0'), (s) => [s.likes.Ann === 'Mary Lou']],
  [condition('cost[likes[Ann], start slot + 1] >= 0'), (s) => [s.slot !== 2]],
  [condition('road[likes[Ann], likes[Mary Lou]] > 0'), (s) => [s.likes.Ann === s.likes['Mary Lou']]],
  [
    condition('likes[p] = next(p) implies on duty', EACH),
    (s) => PEOPLE.map((p) => s.likes[p] === after(PEOPLE, p) && !s.duty),
  ],
  [condition('on duty iff previous(likes[Ann]) = last(People)'), (s) => [s.duty !== (s.likes.Ann === 'Ann')]],
  [
    condition('People[position(start slot)] = likes["Jo-Ann"]'),
    (s) => [PEOPLE[SLOTS.indexOf(s.slot)] !== s.likes['Jo-Ann']],
  ],
  [
    condition('any(likes[p] = p for p in People where age[p] < start slot)'),
    (s) => [!PEOPLE.some((p) => s.age[p] < s.slot && s.likes[p] === p)],
  ],
  [
    condition('all(age[p] > 1 for p in People where likes[p] in Juniors)'),
    (s) => [PEOPLE.some((p) => s.likes[p] !== 'Mary Lou' && s.age[p] <= 1)],
  ],
  [
    compare(
      'min(age[likes[p]] for p in People)',
      'at least',
      'if(on duty, count(likes = Ann), size(Juniors))',
    ),
    (s) => [
      (s.duty ? total(PEOPLE.map((p) => s.likes[p] === 'Ann')) : 2) -
        Math.min(...PEOPLE.map((p) => s.age[s.likes[p]])),
    ],
  ],
  [
    condition('likes[p] != q', 'p in People, q in avoids[p]'),
    (s) => [s.likes.Ann === 'Ann', s.likes.Ann === 'Jo-Ann', s.likes['Jo-Ann'] === 'Mary Lou'],
  ],
].map(([rule, misses]) => ({ rule, misses })) as { rule: object; misses(state): (number | boolean)[] }[]

export const someData = fc.record({
  age: three(fc.nat(4)).map(byPerson),
  friend: three(pick(...PEOPLE)).map(byPerson),
  cost: three(three(fc.nat(3))).map(byPerson),
})

export const someUse = (rule = pick(...RULES), weights = pick(undefined, 1, 3)) =>
  fc.record({ of: rule, weight: weights, per: pick('case', 'unit', 'unit squared') })

export function checkedPuzzle(data, uses) {
  const puzzle = newPuzzle('general', {
    sets: [
      { name: 'People', members: PEOPLE.join(', ') },
      { name: 'Juniors', members: 'Jo-Ann, Ann' },
      { name: 'Slots', members: SLOTS.join(', ') },
    ],
    variables: [
      { name: 'likes[People]', values: 'People' },
      { name: 'start slot', values: 'Slots' },
      { name: 'on duty', values: 'true, false' },
    ],
    data: [
      {
        names: ['age', 'friend'],
        rows: 'People',
        cells: [['', 'friend', 'age'], ...PEOPLE.toReversed().map((p) => [p, data.friend[p], data.age[p]])],
      },
      {
        names: ['cost'],
        rows: 'People',
        columns: 'Slots',
        cells: [['', ...SLOTS], ...PEOPLE.map((p) => [p, ...data.cost[p]])],
      },
      { names: ['bonus'], rows: 'Juniors', empty: '0' },
      {
        names: ['avoids'],
        rows: 'People',
        empty: 'nothing',
        cells: [
          ['', 'avoids'],
          ['Ann', 'Ann, Jo-Ann'],
          ['Jo-Ann', 'Mary Lou'],
        ],
      },
      {
        names: ['road'],
        rows: 'People',
        columns: 'People',
        empty: 'nothing',
        cells: [['', ...PEOPLE], ...PEOPLE.map((p) => [p, ...PEOPLE.map((q) => (p === q ? '' : 1))])],
      },
    ],
    goal: 'minimise',
    objective: 'sum(cost[likes[p], start slot] for p in Juniors)',
    rules: uses.map(({ of }, i) => ({ id: `r${i}`, ...of.rule })),
    wishes: uses.flatMap(({ weight, per }, i) => (weight ? { rule: `r${i}`, weight, per } : [])),
  })
  const states = [PEOPLE, PEOPLE, PEOPLE, SLOTS, [false, true]]
    .reduce<unknown[][]>((rows, list) => rows.flatMap((row) => list.map((one) => [...row, one])), [[]])
    .map((values) => ({ ...data, values, likes: byPerson(values), slot: values[3], duty: values[4] }))
  const missesOf = ({ of }, state) =>
    of
      .misses(state)
      .map(Number)
      .filter((miss) => miss > 0)
  const under = (ids) =>
    states.filter((state) => ids.every((id) => missesOf(uses[id.slice(1)], state).length === 0))
  const costOf = (state) =>
    total(['Jo-Ann', 'Ann'].map((p) => data.cost[state.likes[p]][SLOTS.indexOf(state.slot)])) +
    total(
      uses.flatMap((use) =>
        missesOf(use, state).map(
          (miss) => (use.weight ?? 0) * miss ** ['case', 'unit', 'unit squared'].indexOf(use.per),
        ),
      ),
    )
  const solutions = under(uses.flatMap(({ weight }, i) => (weight ? [] : `r${i}`))).map((state) => ({
    values: state.values,
    cost: costOf(state),
  }))
  return { puzzle, solutions, under, best: Math.min(...solutions.map(({ cost }) => cost)) }
}
