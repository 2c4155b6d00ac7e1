import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pigeonhole } from '@engine/textbook/generators'
import { describe, expect, it } from 'vitest'
import { dimacs } from '../support/clauses'
import { clausework, scratchFile, scratchFolder } from '../support/cli'
import { andGates } from '../support/samples'

const pigeons = (holes: number) => dimacs(pigeonhole(holes))

it('follows the SAT Competition on DIMACS', async () => {
  expect(await clausework(['solve', '-'], 'p cnf 2 2\n1 0\n-2 0\n')).toMatchObject({
    stdout: 's SATISFIABLE\nv 1 -2 0\n',
    code: 10,
  })
  expect(await clausework(['solve', '-'], pigeons(3))).toMatchObject({
    stdout: 's UNSATISFIABLE\n',
    code: 20,
  })
})

it('streams solutions as JSON, and never calls a limited list a count', async () => {
  const path = scratchFile('a.logic', 'p | q')
  const all = (await clausework(['solve', path, '--all', '--json'])).objects()
  expect(all).toContainEqual({ solution: { p: true, q: false } })
  expect(all.slice(3)).toMatchObject([{ status: 'sat', count: '3' }])
  expect((await clausework(['solve', path, '--limit', '2', '--json'])).summary()).toEqual({
    status: 'sat',
    atLeast: '2',
    complete: false,
  })
})

it.each(['solve', 'count', 'explain'])('%s is undecided when its time runs out', async (command) => {
  const run = await clausework([command, '-', '--timeout', '0.5', '--json'], pigeons(20))
  expect([run.summary().status, run.summary().count, run.code]).toEqual(['unknown', undefined, 3])
})

it('draws at random, and names a seed that repeats the draw', async () => {
  const draw = async (...flags: string[]) =>
    (await clausework(['solve', '-', '--json', ...flags], 'p cnf 40 1\n1 2 0\n')).summary()
  const [first, second] = await Promise.all([draw('--random'), draw('--random')])
  expect(first).toMatchObject({ status: 'sat', uniform: true, count: String(3 * 2 ** 38) })
  expect(second.solution).not.toEqual(first.solution)
  expect(await draw('--seed', String(first.seed))).toEqual(first)
})

it('reports bad input at its place, with exit code 2', async () => {
  const path = scratchFile('a.cnf', 'p cnf 2 1\n1 x 0\n')
  expect(await clausework(['solve', path])).toMatchObject({
    stdout: '',
    stderr: `${path}:2:3: expected a whole number, not "x"\n`,
    code: 2,
  })
  for (const args of [
    ['solve', 'missing.cnf'],
    ['sovle', path],
    ['count', path, '--encoding', 'none'],
  ])
    expect((await clausework(args)).code).toBe(2)
})

it('writes a proof that it accepts, but not against clauses that have a model', async () => {
  const [cnf, proof] = [scratchFile('a.cnf', pigeons(7)), join(scratchFolder(), 'a.drat')]
  await clausework(['solve', cnf, '--proof', proof])
  expect((await clausework(['check-proof', cnf, proof])).code).toBe(0)
  const looser = pigeons(7).replace(/^1 2 .*$/m, '1 -1 0')
  expect(await clausework(['check-proof', '-', proof], looser)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Rejected/),
  })
})

it('checks many circuits, and lets no bad one stop the rest', async () => {
  const files = [
    ['a.v', andGates.v],
    ['b.circ', andGates.circ],
    ['c.bench', 'nonsense'],
    ['d.bench', andGates.bench.replace('NAND', 'NOR')],
  ].map(([name, text]) => scratchFile(name, text))
  const run = await clausework(['equiv', ...files, '--json'])
  expect(run.objects().map(({ status }) => status)).toEqual([
    'equivalent',
    'unreadable',
    'different',
    'different',
  ])
  const { a, b } = run.objects()[2].solution
  expect([a + b, run.code]).toEqual([1, 2])
})

it('leaves the old file whole when a conversion or a write fails', async () => {
  const output = scratchFile('out.blif', 'old')
  expect((await clausework(['convert', scratchFile('a.bench', 'nonsense'), output])).code).toBe(2)
  expect(readFileSync(output, 'utf8')).toBe('old')
  expect(
    (await clausework(['convert', scratchFile('a.v', andGates.v), join(output, 'b.blif')])).stderr,
  ).toMatch('cannot be written')
})

describe('another solver', () => {
  const solve = (script: string, ...more: string[]) =>
    clausework(
      [
        'solve',
        '-',
        '--json',
        '--solver',
        `"${process.execPath}" "${scratchFile('solver.js', script)}"`,
        ...more,
      ],
      'p cnf 2 1\n1 2 0\n',
    )

  it('has its model decoded', async () => {
    expect((await solve('console.log("s SATISFIABLE\\nv -1 2 0")')).summary()).toEqual({
      status: 'sat',
      solution: { 1: false, 2: true },
    })
  })

  it.each([
    ['console.log("s SATISFIABLE\\nv -1 -2 0")', 'makes clause 1 false'],
    ['console.error("out of cheese"); process.exit(1)', 'out of cheese'],
    ['console.error("----------\\nnot enough\\nslots\\n----------")', 'not enough slots'],
  ])('is undecided after %s', async (script, message) => {
    expect(await solve(script)).toMatchObject({ code: 3, stderr: expect.stringContaining(message) })
  })

  it('is ended by a stop, with what it has started, even if that will not listen', async () => {
    const pulse = scratchFile('pulse', '')
    const stubborn = `process.on('SIGTERM', () => {}); setInterval(() => fs.appendFileSync(process.argv[1], '.'), 10)`
    const wrapper = `require('child_process').spawn(process.execPath, ${JSON.stringify(['-e', stubborn, pulse])})`
    expect((await solve(wrapper, '--timeout', '1')).code).toBe(3)
    const { length } = readFileSync(pulse)
    await new Promise((done) => setTimeout(done, 100))
    expect(readFileSync(pulse).length).toBe(length)
  })
})

describe('a MiniZinc model', () => {
  const model = (text: string) => scratchFile('model.mzn', text)

  it('counts its top-level variables, printed or not, and no local ones', async () => {
    const path = model(
      'int: n; var 1..n: x; var 1..4: hidden; constraint let { var 1..5: local } in local > x; output ["x is \\(x)"];',
    )
    const data = scratchFile('n.dzn', 'n = 3;')
    expect((await clausework(['count', path, data])).stdout).toBe('12\n')
    expect((await clausework(['solve', path, data])).stdout).toMatch(/^x is \d\n$/)
  })

  it('gives enums, sets and arrays as plain JSON', async () => {
    const path = model(
      'enum C = {red, blue}; var C: c; var set of 1..3: s; array[1..2, 1..1] of var bool: a; constraint c = blue /\\ s = 1..2 /\\ a[1,1] > a[2,1];',
    )
    expect((await clausework(['solve', path, '--json'])).summary().solution).toEqual({
      c: 'blue',
      s: [1, 2],
      a: [[true], [false]],
    })
  })

  it('has its clash named by line', async () => {
    const path = model(
      'var 1..9: x; var 1..9: y;\nconstraint x < y;\nconstraint x + y > 2;\nconstraint y < 4;\nconstraint x > 5;\n',
    )
    expect((await clausework(['explain', path, '--json'])).summary().rules.map(({ id }) => id)).toEqual([
      'line:2',
      'line:4',
      'line:5',
    ])
  })

  it('is refused at its line and column', async () => {
    expect(await clausework(['solve', model('var 1..3: x;\nconstraint x = z;')])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/model\.mzn:2:16: .*z/),
    })
  })

  it('includes files from its own folder and from nowhere else', async () => {
    const outside = scratchFile('rules.mzn', 'var 1..3: x;')
    writeFileSync(join(dirname(outside), 'beside.mzn'), 'include "rules.mzn";')
    expect((await clausework(['count', join(dirname(outside), 'beside.mzn')])).stdout).toBe('3\n')
    expect((await clausework(['count', model(`include ${JSON.stringify(outside)};`)])).code).toBe(2)
  })

  it('can be stopped while it compiles', async () => {
    const path = model('constraint forall(i, j in 1..100000)(i + j > 0);')
    expect((await clausework(['solve', path, '--timeout', '3'])).code).toBe(3)
  })
})

it('lists each solution once when a tiny file turns out to have many', async () => {
  const { stdout } = await clausework(['solve', '-', '--all', '--json'], 'p cnf 16 1\n1 2 0\n')
  const solutions = stdout.split('\n').filter((line) => line.startsWith('{"solution"'))
  expect([solutions.length, new Set(solutions).size]).toEqual([3 * 2 ** 14, 3 * 2 ** 14])
})
