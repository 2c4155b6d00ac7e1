// Each form against a second statement of its rules, written here from their wording and tried on every assignment.
import { encodingNames } from '@engine/csp/encodings/names'
import { writeJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat } from '@engine/formats/own/puzzle-format'
import { newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { product, upTo } from '../../support/plain'
import { bound, pick, rule } from '../../support/random-rules'

const distinct = (values) => new Set(values).size === values.length
const keeps = (amount, bound, limit) =>
  ({ 'at least': amount >= limit, 'at most': amount <= limit, exactly: amount === limit })[bound]
const sourceOf = (puzzle, encoding) => ({
  file: { name: 'a.cwp', content: writeJsonDocument(puzzleFormat, puzzle) },
  encoding,
})

const DAYS = ['2027-01-04', '2027-01-05', '2027-01-06']
const FORMS = {
  roster: {
    given: {
      days: 3,
      people: [{ name: 'A' }, { name: 'B' }],
      shifts: [
        { name: 'Day', start: '08:00', end: '16:00' },
        { name: 'Night', start: '22:00', end: '06:00' },
      ],
    },
    values: upTo(6).map(() => ['off', 'Day', 'Night']),
    rules: [
      rule('cover', { shift: pick(['Day'], ['Night']), bound, amount: fc.nat(2) }),
      rule('load', { bound, amount: fc.nat(3) }),
      rule('rest', { hours: pick(2, 11, 17, 27) }),
      rule('run', { amount: fc.nat(2) }),
      rule('pair', {
        first: pick('A'),
        second: pick('B'),
        how: pick('never share a shift', 'always work together'),
      }),
      rule('fair', { spread: fc.nat(1) }),
      rule('request', { person: pick(['A']), verb: pick('work', 'not work'), day: pick([DAYS[1]]) }),
    ],
    holds(r, v) {
      const duties = [v.slice(0, 3), v.slice(3)]
      const spans = duties.map((own) =>
        own.flatMap(
          (duty, day) =>
            ({ Day: [[24 * day + 8, 24 * day + 16]], Night: [[24 * day + 22, 24 * day + 30]], off: [] })[
              duty
            ],
        ),
      )
      return {
        cover: () =>
          upTo(3).every((day) =>
            keeps(duties.filter((own) => own[day] === r.shift[0]).length, r.bound, r.amount),
          ),
        load: () => spans.every(({ length }) => keeps(length, r.bound, r.amount)),
        rest: () => spans.every((own) => own.slice(1).every(([start], i) => start - own[i][1] >= r.hours)),
        run: () =>
          duties.every(
            (own) =>
              !own
                .map((duty) => Number(duty !== 'off'))
                .join('')
                .includes('1'.repeat(r.amount + 1)),
          ),
        pair: () =>
          duties[0].every((duty, day) =>
            r.how === 'always work together'
              ? duty === duties[1][day]
              : duty === 'off' || duty !== duties[1][day],
          ),
        fair: () => Math.abs(spans[0].length - spans[1].length) <= r.spread,
        request: () => (v[1] !== 'off') === (r.verb === 'work'),
      }[r.kind]()
    },
  },
  timetable: {
    given: {
      days: ['Mon', 'Tue'],
      periods: 2,
      rooms: [{ name: 'S', seats: 5 }, { name: 'L' }],
      lessons: [
        { name: 'x', teacher: 'T', groups: ['G'], size: 9 },
        { name: 'y', teacher: 'T' },
        { name: 'z', groups: ['G'] },
      ],
    },
    values: [...upTo(3).map(() => ['Mon 1', 'Mon 2', 'Tue 1', 'Tue 2']), ...upTo(3).map(() => ['S', 'L'])],
    rules: [
      ...['teacher', 'group', 'room', 'seats'].map((kind) => rule(kind)),
      rule('when', { verb: pick('be', 'not be'), slots: pick(['Mon'], ['Mon 1']) }),
      rule('where', { rooms: pick(['S']) }),
      rule('daily', { amount: pick(1) }),
      rule('order', { first: pick('z'), then: pick('y') }),
    ],
    holds: (r, v) =>
      ({
        teacher: v[0] !== v[1],
        group: v[0] !== v[2],
        room: distinct(upTo(3).map((i) => v[i] + v[i + 3])),
        seats: v[3] === 'L',
        when: v.slice(0, 3).every((slot) => slot.startsWith(r.slots?.[0]) === (r.verb === 'be')),
        where: !v.includes('L'),
        daily: v[0].slice(0, 3) !== v[2].slice(0, 3),
        order: v[2] < v[1],
      })[r.kind],
  },
  schedule: {
    given: {
      tasks: [
        { name: 'a', duration: 2, machine: 'M' },
        { name: 'b', duration: 1, machine: 'M' },
        { name: 'c', duration: 2 },
      ],
    },
    values: [upTo(4), upTo(5), upTo(4)],
    rules: [
      rule('order', { first: pick('a', 'b', 'c'), then: pick('a', 'b', 'c') }),
      rule('window', { tasks: pick(['a'], ['b'], ['c']), time: fc.nat(4) }),
    ],
    implied: { 'capacity:M': ([a, b]) => a + 2 <= b || b + 1 <= a },
    holds(r, [a, b, c]) {
      const ends = { a: a + 2, b: b + 1, c: c + 2 }
      return r.kind === 'order' ? ends[r.first] <= { a, b, c }[r.then] : ends[r.tasks[0]] <= r.time
    },
    cost: ([a, b, c]) => Math.max(a + 2, b + 1, c + 2),
  },
  colouring: {
    given: {
      colours: 3,
      vertices: [...'pqrs'].map((name) => ({ name })),
      edges: ['pq', 'qr', 'rp'].map(([from, to]) => ({ from, to })),
    },
    values: upTo(4).map(() => [1, 2, 3]),
    rules: [
      rule('colour', { vertex: pick(...'pqrs'), verb: pick('have', 'not have'), colour: pick(1, 2, 4) }),
    ],
    implied: {
      'edge:p:q': (v) => v[0] !== v[1],
      'edge:q:r': (v) => v[1] !== v[2],
      'edge:r:p': (v) => v[2] !== v[0],
    },
    holds: (r, v) => (v['pqrs'.indexOf(r.vertex)] === r.colour) === (r.verb === 'have'),
  },
  sudoku: {
    given: { size: 3, givens: [[2]] },
    values: upTo(9).map(() => [1, 2, 3]),
    rules: [rule('diagonals'), rule('columns'), rule('rows')],
    always: [{ kind: 'rows' }],
    implied: { 'given:1,1': (v) => v[0] === 2 },
    holds: (r, v) =>
      ({ rows: ['012', '345', '678'], columns: ['036', '147', '258'], diagonals: ['048', '246'] })[
        r.kind
      ].every((line) => distinct([...line].map((i) => v[i]))),
  },
  queens: {
    given: { size: 4 },
    values: upTo(4).map(() => upTo(4, 1)),
    rules: [
      rule('columns'),
      rule('diagonals'),
      rule('square', { row: pick(1, 2), column: pick(1, 2), state: pick('taken', 'empty') }),
    ],
    holds: (r, v) =>
      ({
        columns: distinct(v),
        diagonals: v.every((a, i) => v.every((b, j) => i === j || Math.abs(a - b) !== Math.abs(i - j))),
        square: (v[r.row - 1] === r.column) === (r.state === 'taken'),
      })[r.kind],
  },
  'logic-grid': {
    given: {
      categories: [
        { name: 'One', items: [...'abc'] },
        { name: 'Two', items: [...'def'] },
      ],
    },
    values: upTo(6).map(() => [1, 2, 3]),
    isWellFormed: (v) => distinct(v.slice(0, 3)) && distinct(v.slice(3)),
    rules: [
      rule('clue', {
        first: pick(...'abd'),
        second: pick(...'bde'),
        relation: pick(
          'go with',
          'not go with',
          'be next to',
          'not be next to',
          'be just left of',
          'be somewhere left of',
        ),
      }),
    ],
    holds(r, v) {
      const gap = v['abcdef'.indexOf(r.second)] - v['abcdef'.indexOf(r.first)]
      return {
        'go with': gap === 0,
        'not go with': gap !== 0,
        'be next to': gap * gap === 1,
        'not be next to': gap * gap !== 1,
        'be just left of': gap === 1,
        'be somewhere left of': gap > 0,
      }[r.relation]
    },
  },
  general: {
    given: {
      variables: [
        { name: 'x[3]', values: '-1..2' },
        { name: 'c', values: 'red, blue' },
      ],
      goal: 'minimise',
      objective: 'x[1] - 2*x[3]',
    },
    values: [...upTo(3).map(() => upTo(4, -1)), ['red', 'blue']],
    rules: [
      rule('different', { terms: pick('x') }),
      rule('sum', { terms: pick('x[1], x[2] * x[3]'), bound, total: pick('1', '4') }),
      rule('count', { conditions: pick('x > 0, c = red'), bound, amount: fc.nat(4) }),
      rule('table', {
        terms: pick('x[2], c'),
        mode: pick('one of', 'none of'),
        rows: pick('(-1, red), (2, blue)'),
      }),
      rule('if-then', {
        condition: pick('c = blue or not x[1] < 1'),
        consequence: pick('abs(x[2]) = max(x) and x[3] != 0'),
      }),
    ],
    holds: (r, [a, b, c, colour]) =>
      ({
        different: distinct([a, b, c]),
        sum: keeps(a + b * c, r.bound, Number(r.total)),
        count: keeps((a > 0) + (b > 0) + (c > 0) + (colour === 'red'), r.bound, r.amount),
        table: (b === (colour === 'red' ? -1 : 2)) === (r.mode === 'one of'),
        'if-then': !(colour === 'blue' || a >= 1) || (Math.abs(b) === Math.max(a, b, c) && c !== 0),
      })[r.kind],
    cost: ([a, , c]) => a - 2 * c,
  },
}

describe.each(Object.entries(FORMS))(
  'the %s form',
  (form, { given, values, rules, holds, cost, always = [], implied = {}, isWellFormed = () => true }) => {
    const assignments = product(values).filter(isWellFormed)

    it.each(encodingNames)(
      'has the solutions, count, optimum and clash of brute force under %s',
      (encoding) => {
        const property = fc.asyncProperty(
          fc.array(fc.oneof(...rules), { minLength: 1, maxLength: 5 }),
          async (chosen) => {
            const own = [...always, ...chosen].map((r, i) => ({ ...r, id: `r${i}` }))
            const tests = { ...implied, ...Object.fromEntries(own.map((r) => [r.id, (v) => holds(r, v)])) }
            const under = (ids) => assignments.filter((v) => ids.every((id) => tests[id](v)))
            const expected = under(Object.keys(tests))
            const source = sourceOf(newPuzzle(form, { ...given, rules: own }), encoding)

            expect(
              (await ask('enumerate', { source })).events.map((found) => String(found.values)).sort(),
            ).toEqual(expected.map(String).sort())
            expect((await ask('count', { source })).result.count).toBe(String(expected.length))
            const { result: best } = await ask('solve', { source })
            expect(best.status).toBe(expected.length === 0 ? 'unsat' : cost ? 'optimal' : 'sat')
            if (cost && best.solution) expect(best.solution.objective).toBe(Math.min(...expected.map(cost)))
            if (expected.length > 0) return
            const clash = (await ask('explain', { source })).result.rules.map(({ id }) => id)
            expect(under(clash)).toEqual([])
            for (const id of clash) expect(under(clash.filter((other) => other !== id))).not.toEqual([])
          },
        )
        return fc.assert(property, {
          numRuns: encoding === 'auto' ? 60 : 12,
          seed: encodingNames.indexOf(encoding) + Number(process.env.SEED ?? 0),
        })
      },
    )
  },
)

describe.each(encodingNames)('under %s', (encoding) => {
  const cycle = {
    vertices: [...'abcde'].map((name) => ({ name })),
    edges: ['ab', 'bc', 'cd', 'de', 'ea'].map(([from, to]) => ({ from, to })),
  }
  const count = async (more) =>
    (await ask('count', { source: sourceOf(newPuzzle('colouring', { ...cycle, ...more }), encoding) })).result
      .count

  it('a five-cycle has 30 colourings with three colours, 5 up to renaming, and none with two', async () => {
    expect(
      await Promise.all([{ colours: 3 }, {}, { colours: 3, upToRenaming: true }, { colours: 2 }].map(count)),
    ).toEqual(['30', '30', '5', '0'])
  })
})

it('gives up the cheapest wishes, and says which', async () => {
  const rules = [1, 2].map((row) => ({ id: `r${row}`, kind: 'square', row, column: 1, state: 'taken' }))
  const puzzle = newPuzzle('queens', {
    size: 3,
    rules: [{ id: 'c', kind: 'columns' }, ...rules],
    wishes: [
      { rule: 'r1', weight: 5 },
      { rule: 'r2', weight: 3 },
    ],
  })
  expect((await ask('solve', { source: sourceOf(puzzle) })).result).toMatchObject({
    status: 'optimal',
    solution: { objective: 3, givenUp: [{ label: 'Row 2, column 1 should be taken' }] },
  })
})

it('explains a month’s roster that fails by arithmetic, with the numbers', async () => {
  const puzzle = newPuzzle('roster', {
    days: 28,
    people: upTo(20).map((i) => ({ name: `P${i}` })),
    shifts: [6, 14, 22].map((hour) => ({
      name: `From ${hour}`,
      start: `${String(hour).padStart(2, '0')}:00`,
      end: `${String((hour + 8) % 24).padStart(2, '0')}:00`,
    })),
    rules: [
      { id: 'rest', kind: 'rest', hours: 11 },
      { id: 'cover', kind: 'cover', amount: 5 },
      { id: 'load', kind: 'load', bound: 'at most', amount: 20 },
    ],
  })
  expect((await ask('explain', { source: sourceOf(puzzle) })).result).toMatchObject({
    rules: [{ id: 'cover' }, { id: 'load' }],
    arithmetic: 'They call for 420 shifts, but allow at most 400.',
  })
})
