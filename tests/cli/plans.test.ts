import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { clausework, scratchFile, scratchFolder } from '../support/cli'

const ward = (away: string[] = []) => ({
  format: 'clausework-puzzle',
  version: 2,
  form: 'roster',
  days: 2,
  people: [{ name: 'Amara', away }, { name: 'Bo' }, { name: 'Cy' }],
  shifts: [{ name: 'Late' }],
  rules: [
    { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
    { id: 'rather', kind: 'request', person: ['Cy'], verb: 'not work' },
  ],
  wishes: [{ rule: 'rather', weight: 4 }],
})
const solution = Object.fromEntries(
  ['Amara', 'Bo', 'Cy'].flatMap((name) =>
    ['04', '05'].map((day) => [`${name} 2027-01-${day}`, name === 'Amara' ? 'Late' : 'off']),
  ),
)
const withPlan = (away: string[], plan: object = { status: 'optimal', solution }) => [
  scratchFile('ward.cwp', JSON.stringify(ward(away))),
  '--from',
  scratchFile('plan.json', JSON.stringify(plan)),
]

it('checks a plan, and exits with 1 if it breaks a rule or leaves a cell out', async () => {
  const [kept, broken, partial] = await Promise.all([
    clausework(['check', ...withPlan([]), '--json']),
    clausework(['check', ...withPlan(['2027-01-05']), '--json']),
    clausework(['check', ...withPlan([], { ...solution, 'Bo 2027-01-05': undefined })]),
  ])
  expect([kept.code, kept.summary()]).toEqual([0, { status: 'kept', broken: [], objective: 0 }])
  expect([broken.code, broken.summary()]).toMatchObject([
    1,
    { status: 'broken', broken: [{ label: 'Amara is away on Tue 5 Jan', cells: ['Amara 2027-01-05'] }] },
  ])
  expect([partial.code, partial.stdout]).toEqual([
    1,
    expect.stringContaining('Nothing is given for Bo 2027-01-05'),
  ])
})

it('repairs with the fewest changes at the least cost, and not in the locked past', async () => {
  const [free, locked] = await Promise.all([
    clausework(['repair', ...withPlan(['2027-01-05']), '--lock-before', '2027-01-05', '--json']),
    clausework(['repair', ...withPlan(['2027-01-04']), '--lock-before', '2027-01-05']),
  ])
  expect(free.summary()).toMatchObject({
    status: 'optimal',
    changes: 2,
    optimal: true,
    objective: 0,
    changed: [{ text: "Tue 5 Jan: Bo takes Amara's Late" }],
    solution: { ...solution, 'Amara 2027-01-05': 'off', 'Bo 2027-01-05': 'Late' },
  })
  expect(locked.stdout).toMatch(/^No repair.*Amara is away on Mon 4 Jan.*Amara Mon 4 Jan is Late/s)
})

it('keeps a plan in the document, and repairs it there', async () => {
  const kept = join(scratchFolder(), 'kept.cwp')
  const solved = await clausework([
    'solve',
    scratchFile('a.cwp', JSON.stringify(ward())),
    '-o',
    kept,
    '--json',
  ])
  const document = JSON.parse(readFileSync(kept, 'utf8'))
  const ill = solved.summary().solution['Amara 2027-01-04'] === 'Late' ? 0 : 1
  document.people[ill].away = ['2027-01-04']
  writeFileSync(kept, JSON.stringify(document))
  expect((await clausework(['check', kept])).code).toBe(1)
  expect((await clausework(['repair', kept, '-o', kept])).stdout).toContain('2 cells change, proved fewest')
  expect((await clausework(['check', kept])).code).toBe(0)
})

it.each([
  [() => [scratchFile('a.cwp', JSON.stringify(ward()))], /a\.cwp: it keeps no plan; give one with --from/],
  [() => withPlan([], { 'Bo 2027-01-04': 'Lat' }), /plan\.json:1:\d+: Bo 2027-01-04 cannot be "Lat"/],
  [() => withPlan([], { x: 1 }), /this plan is for another puzzle/],
  [() => withPlan([], { status: 'unsat' }), /expected one solution/],
  [() => [...withPlan([]), '--lock-before', '5 Jan'], /Give a date such as/],
  [() => [scratchFile('a.logic', 'a | b')], /only a puzzle has a plan/],
])('refuses bad input: %#', async (args, message) => {
  const { code, stderr } = await clausework(['repair', ...args()])
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})
