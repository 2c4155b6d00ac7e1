import { valuesOf } from '@engine/csp/domain'
import { findViolation, objectiveOf, satisfies } from '@engine/csp/evaluate'
import { isSurelyBroken } from '@engine/csp/partial'
import {
  discardPlan,
  keepPlan,
  lockPlanBefore,
  lockPlanCells,
  setPlanCells,
} from '@engine/documents/puzzle/plan'
import { addRow, moveRow, removeRow, setCell } from '@engine/documents/puzzle/rows'
import { setSetting } from '@engine/documents/puzzle/settings'
import { renameTag } from '@engine/documents/puzzle/tags'
import { HELD } from '@engine/problems/plans/held'
import { formOf, newPuzzle } from '@engine/puzzles/forms'
import { changesBetween, describeChanges } from '@engine/puzzles/kept/changes'
import { keptPlanOf, Sheet } from '@engine/puzzles/kept/plan'
import { tagsOf } from '@engine/puzzles/mentions'
import { refText } from '@engine/puzzles/references'
import { shownValue, translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyProblem } from '../../support/constraints'
import { ask } from '../../support/jobs'
import { product, upTo } from '../../support/plain'
import { opened, saved, settingOf, smallPuzzles, sourceOf, tableOf } from '../../support/puzzles'
import { checkerFor, puzzleOf, rosterKinds, rosterWith, valueNamesOf } from '../../support/rosters'

const answer = async (name, puzzle, input) => (await ask(name, { source: sourceOf(puzzle), ...input })).result
const unlocked = (values) => ({ values, isLocked: values.map(() => false) })
const distance = (plan, other) => plan.filter((value, i) => value !== null && value !== other[i]).length
const picks = fc.array(fc.nat(99), { minLength: 30, maxLength: 30 })

/** Of the plans that keep the rules and the locks: the fewest changes, and the least cost with so few. */
function nearest(all, { values, isLocked }) {
  const allowed = all.filter((one) => values.every((value, i) => !isLocked[i] || value === one.values[i]))
  const changes = Math.min(...allowed.map((one) => distance(values, one.values)))
  const costs = allowed.filter((one) => distance(values, one.values) === changes).map(({ cost = 0 }) => cost)
  return { changes, cost: Math.min(...costs) }
}

async function expectNearest(puzzle, all, plan) {
  const { changes, cost } = nearest(all, plan)
  const { status, solution, isCheapest } = await answer('repair', puzzle, { plan, how: 'fewest' })
  if (changes === Infinity) return void expect(status).toBe('unsat')
  expect([status, isCheapest]).toEqual(['optimal', true])
  expect([distance(plan.values, solution.values), solution.objective ?? 0]).toEqual([changes, cost])
  plan.values.forEach((value, i) => plan.isLocked[i] && expect(solution.values[i]).toBe(value))
}

/** One cell in eight is empty, and one in five of the others locked. */
function planFrom(options, numbers) {
  const values = options.map((own, i) => (numbers[i + 15] % 8 === 7 ? null : own[numbers[i] % own.length]))
  return { values, isLocked: values.map((value, i) => value !== null && numbers[i + 15] % 5 === 4) }
}

describe('a roster with any rule', () => {
  const rosters = fc.constantFrom(...rosterKinds).chain((kind) => rosterWith(kind, 6))
  const optionsOf = (roster) => upTo(roster.people.length * roster.days).map(() => valueNamesOf(roster))
  const solutionsByChecker = (roster) =>
    product(optionsOf(roster)).flatMap((values) => {
      const { isKept, cost } = checkerFor(roster, values)
      return isKept() ? { values, cost: cost() } : []
    })

  it('is checked as the plain checker does', () =>
    fc.assert(
      fc.asyncProperty(rosters, picks, async (roster, numbers) => {
        const values = optionsOf(roster).map((own, i) => own[numbers[i] % own.length])
        const { broken, objective = 0 } = await answer('check', puzzleOf(roster), { values })
        const { isKept, cost } = checkerFor(roster, values)
        expect(broken.length === 0).toBe(isKept())
        if (isKept()) expect(objective).toBe(cost())
      }),
      { numRuns: 150 },
    ))

  it('is repaired as brute force does, and no locked cell moves', () =>
    fc.assert(
      fc.asyncProperty(
        rosters.filter((roster) => valueNamesOf(roster).length <= 3),
        picks,
        (roster, numbers) =>
          expectNearest(puzzleOf(roster), solutionsByChecker(roster), planFrom(optionsOf(roster), numbers)),
      ),
      { numRuns: 40 },
    ))
})

describe.each(Object.entries(smallPuzzles))('a small %s', (_, puzzle) => {
  // Plans start no task after time 4, and brute force looks as far ahead as a repair of such a plan can.
  const isSchedule = puzzle.form === 'schedule'
  const { csp } = translate(puzzle, { kept: isSchedule ? [4] : undefined })
  const domains = csp.variables.map(({ domain }) => valuesOf(domain))
  const choices = domains.map((own) => own.slice(0, isSchedule ? 5 : undefined))
  const shown = (numbers) => numbers.map((value, i) => shownValue(csp.variables[i], value))
  const options = choices.map((own, i) => own.map((value) => shownValue(csp.variables[i], value)))
  const all = product(domains)
    .filter((row) => findViolation(csp, row) === undefined)
    .map((row) => ({ values: shown(row), cost: objectiveOf(csp, row) }))
  const plans = picks.map((numbers) => planFrom(options, numbers))

  it('is repaired as brute force does', () =>
    fc.assert(
      fc.asyncProperty(plans, (plan) => expectNearest(puzzle, all, plan)),
      { numRuns: 12 },
    ))

  it('is checked as the evaluator does', () =>
    fc.assert(
      fc.asyncProperty(picks, async (numbers) => {
        const assignment = choices.map((own, i) => own[numbers[i] % own.length])
        const { broken, objective } = await answer('check', puzzle, { values: shown(assignment) })
        expect(broken.length === 0).toBe(findViolation(csp, assignment) === undefined)
        expect(objective).toBe(objectiveOf(csp, assignment))
      }),
      { numRuns: 20 },
    ))

  it('answers "why not" with a true and minimal clash, or else with the fewest changes', () =>
    fc.assert(
      fc.asyncProperty(picks, async (numbers) => {
        const { values } = all[numbers[0] % Math.min(all.length, isSchedule ? 4 : Infinity)]
        const place = numbers[1] % values.length
        const value = options[place][numbers[2] % options[place].length]
        const isLocked = values.map((_, i) => i !== place && numbers[i + 3] % 2 === 0)
        const input = { plan: { values, isLocked }, how: 'fewest', demand: { place, value } }
        const { status, clash, solution } = await answer('repair', puzzle, input)
        const { changes } = nearest(
          all.filter((one) => one.values[place] === value),
          input.plan,
        )
        expect(status).toBe(changes < Infinity ? 'optimal' : 'unsat')
        if (solution)
          return void expect([solution.values[place], distance(values, solution.values)]).toEqual([
            value,
            changes,
          ])

        const isNamed = (id, key) => (rule) => rule.id === id && (!key || refText(rule.case) === refText(key))
        const tests = clash.rules.flatMap(({ id, cases = [{}] }) =>
          cases.map(({ key }) => {
            if (id === HELD) return (row) => shown(row)[key.place] === values[key.place]
            const own = csp.rules.filter(isNamed(id, key))
            return (row) => own.every(({ constraint }) => satisfies(row, constraint))
          }),
        )
        const given = csp.rules.filter(({ isStructural }) => isStructural)
        const rows = product(domains).filter(
          (row) => shown(row)[place] === value && given.every(({ constraint }) => satisfies(row, constraint)),
        )
        const canHold = (own) => rows.some((row) => own.every((test) => test(row)))
        expect(canHold(tests)).toBe(false)
        tests.forEach((_, i) => expect(canHold(tests.toSpliced(i, 1))).toBe(true))
      }),
      { numRuns: 12 },
    ))

  it('keeps its plan through saving, and through renaming whatever has a name', () => {
    const form = formOf(puzzle)
    const numbers = (version) => {
      const { sheet, values } = keptPlanOf(opened(saved(version)))
      return values.map((value, i) => sheet.variables[i].valueNames?.indexOf(value) ?? value)
    }
    const kept = keepPlan(puzzle, all[0].values).puzzle
    expect(keptPlanOf(opened(saved(kept))).values).toEqual(all[0].values)
    for (const table of form.tables.filter(({ key }) => form.rows?.[key] && puzzle.form !== 'colouring'))
      expect(numbers(setCell(kept, table, 0, table.columns[0], 'Renamed').puzzle)).toEqual(numbers(kept))
    for (const noun of Object.keys(form.tags ?? {}))
      for (const tag of tagsOf(form, kept, noun))
        expect(numbers(renameTag(kept, noun, tag, 'renamed').puzzle), `${noun} ${tag}`).toEqual(numbers(kept))
    expect(saved(discardPlan(kept).puzzle)).toBe(saved(puzzle))
  })
})

it('never calls a rule broken that filling the empty cells could keep', () => {
  let calls = 0
  fc.assert(
    fc.property(anyProblem, picks, ({ variables, rules }, numbers) => {
      const options = variables.map(({ domain }, i) =>
        numbers[i] % 3 === 0
          ? valuesOf(domain)
          : [valuesOf(domain).at(numbers[i + 9] % valuesOf(domain).length)],
      )
      const partial = options.map((own, i) => (numbers[i] % 3 === 0 ? NaN : own[0]))
      for (const { constraint } of rules.filter(({ constraint }) => isSurelyBroken(partial, constraint))) {
        calls += Number(partial.some(Number.isNaN))
        expect(product(options).some((row) => satisfies(row, constraint))).toBe(false)
      }
    }),
    { numRuns: 600 },
  )
  expect(calls).toBeGreaterThan(50)
})

describe('a ward', () => {
  const ward = newPuzzle('roster', {
    days: 2,
    people: ['Amara', 'Bo', 'Cy', 'Di'].map((name) => ({ name, away: name === 'Di' ? ['2027-01-05'] : [] })),
    shifts: [
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Late', start: '14:00', end: '22:00' },
    ],
    rules: [
      { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
      { id: 'rest', kind: 'rest', hours: 11 },
    ],
  })
  const values = ['Early', 'Late', 'Late', 'off', 'off', 'Early', 'off', 'off']
  const kept = keepPlan(ward, values).puzzle
  const people = tableOf(ward, 'people')

  it('follows its people as they are moved, added and removed', () => {
    const moved = keptPlanOf(moveRow(kept, people, 0, 1).puzzle).values
    expect(moved.slice(0, 4)).toEqual(['Late', 'off', 'Early', 'Late'])
    expect(keptPlanOf(addRow(kept, people).puzzle).values).toEqual([...values, null, null])
    const { puzzle, notes } = removeRow(kept, people, 0)
    expect([keptPlanOf(puzzle).values, notes]).toEqual([
      values.slice(2),
      ['Removed with Amara: 2 cells of the plan.'],
    ])
  })

  it('loses no cell while it is shorter for a moment', () => {
    const shorter = setSetting(kept, settingOf(kept, 'days'), 1).puzzle
    expect(keptPlanOf(shorter).remarks).toEqual([
      { message: '4 cells of the plan lie outside the puzzle now' },
    ])
    const edited = setPlanCells(shorter, new Map([[0, 'off']])).puzzle
    expect(keptPlanOf(setSetting(edited, settingOf(kept, 'days'), 2).puzzle).values).toEqual(
      values.with(0, 'off'),
    )
  })

  it('refuses to change a cell that is locked, by itself or by its date', () => {
    const change = new Map([[0, 'off']])
    expect(() => setPlanCells(lockPlanCells(kept, [0], true).puzzle, change)).toThrow(
      'Amara Mon 4 Jan is locked',
    )
    const past = lockPlanBefore(kept, '2027-01-05').puzzle
    expect(keptPlanOf(past).isLocked).toEqual(values.map((_, place) => place % 2 === 0))
    expect(lockPlanCells(past, [0], false).notes[0]).toMatch(/before Tue 5 Jan stays locked/)
  })

  it('says who could cover a gap, and what stands in the way of the others', async () => {
    const gap = values.with(5, 'off')
    const [{ rule, key }] = (await answer('check', ward, { values: gap })).broken
    const trials = await answer('trials', ward, { plan: unlocked(gap), about: { rule, key } })
    expect(trials[0]).toEqual({ place: 5, value: 'Early', breaks: [], dearer: 0 })
    expect(Object.fromEntries(trials.slice(1).map(({ place, breaks }) => [place, breaks.join()]))).toEqual({
      1: expect.stringContaining('Late'),
      3: expect.stringMatching(/Bo.*11 hours/),
      7: 'Di is away on Tue 5 Jan',
    })
  })

  it('tells changes as handovers', () => {
    const told = (after) =>
      describeChanges(ward, changesBetween(new Sheet(ward), values, after)).map(({ text }) => text)
    expect(told(values.with(1, 'off').with(3, 'Late'))).toEqual(["Tue 5 Jan: Bo takes Amara's Late"])
    expect(told(values.with(0, 'Late').with(2, 'Early'))).toEqual([
      'Mon 4 Jan: Amara and Bo swap Early and Late',
    ])
    expect(told(values.with(0, 'off').with(7, 'Late'))).toEqual([
      'Mon 4 Jan: Amara is off instead of Early',
      'Tue 5 Jan: Di works Late',
    ])
  })

  it('breaks a rule that cannot hold in the fewest cases, and then changes the fewest cells', async () => {
    const thin = {
      ...ward,
      people: ward.people.map((one, i) => (i > 0 ? { ...one, away: ['2027-01-05'] } : one)),
    }
    const input = { plan: unlocked(values), how: 'fewest' }
    expect((await answer('repair', thin, input)).status).toBe('unsat')
    const { solution } = await answer('repair', thin, { ...input, bent: ['cover'] })
    expect(solution.values).toEqual(values.with(5, 'off'))
    expect((await answer('check', thin, { values: solution.values })).broken).toMatchObject([
      { label: 'Early on Tue 5 Jan must have exactly 1 on duty', isShort: true },
    ])
  })

  it('answers about one cell without blaming it for what is broken elsewhere', async () => {
    const plan = { values: values.with(7, 'Late'), isLocked: values.map((_, place) => place % 2 === 1) }
    const demand = { place: 0, value: 'Early', isBarred: true }
    const { solution } = await answer('repair', ward, { plan, how: 'fewest', demand })
    expect([distance(plan.values, solution.values), solution.values[7]]).toEqual([2, 'Late'])
  })

  it('fills the rest without touching a filled cell', async () => {
    const begun = values.map((value, place) => (place < 4 ? value : null))
    const { solution } = await answer('repair', ward, { plan: unlocked(begun), how: 'fill' })
    expect(solution.values.slice(0, 4)).toEqual(values.slice(0, 4))
    const wrong = await answer('repair', ward, { plan: unlocked(begun.with(3, 'Early')), how: 'fill' })
    expect(wrong.clash.rules.map(({ id }) => id)).toEqual(['rest', HELD])
  })
})

it('lets one session of a lesson move past another, as one change', async () => {
  const school = newPuzzle('timetable', {
    days: ['Mon'],
    periods: 3,
    lessons: [{ name: 'Maths', times: 2 }],
    rules: [{ id: 'a', kind: 'when', verb: 'not be', slots: ['Mon 1'] }],
  })
  expect((await answer('check', school, { values: ['Mon 3', 'Mon 2'] })).broken).toEqual([])
  expect((await answer('check', school, { values: ['Mon 2', 'Mon 2'] })).broken).toHaveLength(1)
  const { solution } = await answer('repair', school, { plan: unlocked(['Mon 1', 'Mon 2']), how: 'fewest' })
  expect(solution.values).toEqual(['Mon 3', 'Mon 2'])
})

it('draws a task whose choice of resource is still open', () => {
  const job = newPuzzle('schedule', {
    tasks: [{ name: 'Dig', duration: 1, machine: [{ anyOf: ['Ann', 'Bo'] }] }],
  })
  expect(formOf(job).picture(job, [0, ''])).toMatchObject({ rows: ['Ann', 'Bo', 'Dig'], bars: [{ row: 2 }] })
})

it('takes a task that is moved far past the end, and moves none into the locked past', async () => {
  const tasks = [
    { name: 'Dig', duration: 1, machine: 'Crew' },
    { name: 'Pour', duration: 1, machine: 'Crew' },
  ]
  const plain = newPuzzle('schedule', { tasks })
  expect(await answer('check', plain, { values: [0, 1] })).toMatchObject({ broken: [], objective: 2 })
  expect(await answer('check', plain, { values: [0, 90] })).toMatchObject({ broken: [], objective: 91 })

  const dated = newPuzzle('schedule', { tasks, unit: 'days', start: '2027-01-04' })
  const plan = { ...unlocked(['2027-01-06', '2027-01-06']), lockedBefore: '2027-01-06' }
  const { solution } = await answer('repair', dated, { plan, how: 'fewest' })
  expect(solution.values.toSorted()).toEqual(['2027-01-06', '2027-01-07'])
})
