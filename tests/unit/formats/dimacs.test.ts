import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pigeonhole } from '@engine/textbook/generators'
import { anyClauses, bruteForce, cnfOf, dimacs } from '../../support/clauses'
import { ask } from '../../support/jobs'

const sourceOf = (content: string | Uint8Array) => ({ file: { name: 'a.cnf', content } })
const run = (job, content, more = {}) => ask(job, { source: sourceOf(content), ...more })
const messages = ({ warnings }) => warnings.map(({ line, message }) => `${line}: ${message}`)
const CLAUSES = 'p cnf 4 2\n1 2 0\n-1 3 4 0\n'

describe('a projection', () => {
  it('tells models apart in counts and lists, in either spelling and on any lines', () => {
    const property = fc.asyncProperty(
      anyClauses(6, 8),
      fc.array(fc.subarray([1, 2, 3, 4, 5, 6], { maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      fc.constantFrom('c ind', 'c p show', 'C\tP  SHOW'),
      fc.nat(),
      async (clauses, groups, keyword, place) => {
        const lines = dimacs(cnfOf(6, clauses)).split('\n')
        const shown = groups.filter((group) => group.length > 0 || keyword !== 'c ind')
        fc.pre(shown.length > 0)
        for (const group of shown) lines.splice(place % lines.length, 0, [keyword, ...group, 0].join(' '))
        const mask = shown.flat().reduce((bits, variable) => bits | (1 << (variable - 1)), 0)
        const expected = [...new Set(bruteForce(6, clauses).map((row) => row & mask))].sort()
        const text = lines.join('\n')
        expect((await run('count', text)).result.count).toBe(String(expected.length))
        for (const textbook of [false, true]) {
          const { events } = await run('enumerate', text, { textbook })
          const rows = events.map(({ values }) => values.reduceRight((row, value) => 2 * row + value, 0))
          expect(rows.map((row) => row & mask).sort()).toEqual(expected)
        }
      },
    )
    return fc.assert(property, { numRuns: 60 })
  })

  it('is mentioned where it bears on the answer, and kept or mentioned when the clauses are written', async () => {
    const text = `c ind 1 2 0\n${CLAUSES}`
    expect(messages(await run('count', text))).toEqual([expect.stringMatching(/^1: .* 2 of the 4 variables/)])
    expect(messages(await run('solve', text))).toEqual([])
    expect((await run('count', (await run('encode', text)).events.join(''))).result.count).toBe('3')
    expect(messages(await run('convert', text, { to: 'logic' }))).toEqual([
      expect.stringMatching(/projection/),
    ])
  })

  it.each(['c ind 1 9 0', 'c p show 1 -2 0', 'c p show 1 x 0', 'c p show 1 0 2 0'])(
    'stops a count or a list, but not a search, if it is "%s"',
    async (line) => {
      const refusal = { message: expect.stringMatching(/the projection names/), place: { line: 4 } }
      await expect(run('count', CLAUSES + line)).rejects.toMatchObject(refusal)
      await expect(run('enumerate', CLAUSES + line)).rejects.toMatchObject(refusal)
      expect(messages(await run('solve', CLAUSES + line))).toEqual([expect.stringMatching(/left out/)])
    },
  )
})

it.each([
  ['c p weight 1 0.25 0\nc p weight -1 0.75 0', /weight/],
  ['c weights 0.5 0.5 1 1 1 1 1 1', /weight/],
  ['c max 1 2 0', /maximise/],
  ['c MUST MULTIPLY BY 2**3', /factor/],
])('refuses to count past "%s", and remarks on it once when solving', async (lines, message) => {
  await expect(run('count', CLAUSES + lines)).rejects.toThrow(message)
  expect(messages(await run('solve', CLAUSES + lines))).toEqual([expect.stringMatching(message)])
})

it.each([
  'c p cnf 9 9',
  'c independent set',
  'c ind is short for index',
  'c weight 3',
  'c max clause length 3',
  'c t mc',
  'c MUST MULTIPLY BY 2**0',
  '%\n0\n\n',
  '%\nc the end',
])('says nothing about "%s"', async (ending) => {
  const counted = await run('count', CLAUSES + ending)
  expect([counted.result.count, counted.warnings]).toEqual(['10', []])
})

it.each([
  [`${CLAUSES}% a remark\n-1 0\n`, /more follow here, after the "%" of line 4/, 5],
  [`${CLAUSES}% -1 0\n`, /after the "%"/, 4],
  ['p cnf 2 2\n1 0\n% a remark\n2 0\n', /this "%" ends the file after 1/, 3],
  [`${CLAUSES}%\nx 1 2 0\n`, /after the "%"/, 5],
  ['p cnf 2 1\nw 1 0.5\n1 0\n', /weights/, 2],
  ['p wcnf 2 1 10\n10 1 0\n', /MaxSAT/, 1],
  ['h 1 2 0\n3 -1 0\n', /MaxSAT/, 1],
  ['p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n', /QDIMACS/, 2],
  [Uint8Array.of(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0, 0), /xz/, undefined],
])('refuses by name what it cannot read (%#)', async (content, message, line) => {
  const error = await run('solve', content).catch((thrown) => thrown)
  expect([error.message, error.place.line]).toEqual([expect.stringMatching(message), line])
})

it('changes its count, remarks or refuses when any line or number of a file is changed or taken out', async () => {
  const lines = ['c t pmc', 'p cnf 5 3', 'c p show 1 2 0', 'c ind 3 0', '1 2 0', '-1 -2 4 0', '-4 3 0', '%']
  const outcome = (changed: string[]) =>
    run('enumerate', changed.join('\n')).then(
      (listed) => JSON.stringify([listed.events, messages(listed).map((text) => text.replace(/^\d+/, ''))]),
      String,
    )
  const before = await outcome(lines)
  const changes = lines
    .slice(1, -1)
    .flatMap((line, i) => [
      lines.toSpliced(i + 1, 1),
      ...[...line.matchAll(/[1-9]/g)].map(({ index }) =>
        lines.with(i + 1, line.slice(0, index) + (line[index] === '5' ? 6 : 5) + line.slice(index + 1)),
      ),
    ])
  const additions = ['-3 0', 'some words', 'c ind 5 0', 'c p weight 1 0.5 0'].map((line) => [...lines, line])
  for (const changed of [...changes, ...additions])
    expect(await outcome(changed), `${changed}`).not.toBe(before)
})

describe('a header far larger than the clauses', () => {
  const spread = (literal: number) => literal * 1000 * (Math.abs(literal) % 2 === 0 ? 1 : 7)
  const sparse = (clauses: number[][], variables = 10_000_000) =>
    dimacs(
      cnfOf(
        variables,
        clauses.map((clause) => clause.map(spread)),
      ),
    )

  it('gives solutions in the file’s own numbers, and says what they leave out', async () => {
    const solved = await run('solve', 'p cnf 10000000 2\n10000000 0\n-10000000 500 0\n', { print: 'plain' })
    expect(solved.result.solution.text).toMatch(/^v -1 -2 [^]* 500 10000000 0$/)
    expect(messages(solved)).toEqual([expect.stringMatching(/9,999,934 variables in no clause/)])
  })

  it('still counts every variable, and never lists them all', async () => {
    const text = sparse([[1, 2]], 200_000)
    expect((await run('count', text)).result.count).toBe(String(3n * 2n ** 199_998n))
    expect((await run('count', `c ind 7000 150000 0\n${text}`)).result.count).toBe('4')
    expect((await run('enumerate', text, { limit: 9 })).result).toMatchObject({ count: 9, complete: false })
  })

  it('has proofs and clashes about the clauses as they are written', async () => {
    const text = sparse(Array.from(pigeonhole(8).clauses(), (clause) => [...clause]))
    const { events } = await run('solve', text, { proof: true })
    const proof = { name: 'proof', content: Buffer.concat(events.map((event) => event.proof)) }
    expect((await run('checkProof', text, { proof })).result.status).toBe('verified')
    const { rules } = (await run('explain', sparse([[1], [3], [-1]]))).result
    expect(rules.map(({ label }) => label)).toEqual(['clause 1: 7000 0', 'clause 3: -7000 0'])
  })
})

describe('a proof', () => {
  const FOUR = '1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n'
  const PROOFS = {
    drat: '2 0 d 1 2 0 0',
    'drat that starts with a deletion': 'd 1 2 1 -1 0 2 0 0',
    'drat with no last clause': '3 0 2 0',
    'drat with a far new variable': '5000 1 0 2 0 0',
    lrat: '5 2 0 1 2 0 5 d 1 2 0 6 0 5 3 4 0',
    'lrat that starts with a deletion': '4 d 0 5 2 0 1 2 0 6 0 5 3 4 0',
  }
  function binary(text: string, isLrat: boolean) {
    const steps = text.match(isLrat ? /\d+ d .*?\b0|\d+ .*?\b0 .*?\b0/g : /(?! ).*?\b0/g)!
    const bytesOf = (code: number) => (code < 128 ? [code] : [(code & 127) | 128, ...bytesOf(code >> 7)])
    return Uint8Array.from(
      steps.flatMap((step) => [
        step.includes('d') ? 100 : 97,
        ...step
          .replace(/.*d /, '')
          .split(' ')
          .flatMap((word) => bytesOf(2 * Math.abs(Number(word)) + Number(Number(word) < 0))),
      ]),
    )
  }
  const check = async (variables: number, name: string, content: string | Uint8Array) =>
    (await run('checkProof', `p cnf ${variables} 4\n${FOUR}`, { proof: { name, content } })).result

  it.each(Object.entries(PROOFS))('in %s is known in any layout, by any name', async (kind, text) => {
    const layouts = [text, text.replaceAll(' 0 ', ' 0\n'), text.replaceAll(' ', '\r\n'), `c a proof\n${text}`]
    for (const content of [...layouts, Buffer.from(text, 'utf16le'), binary(text, kind.startsWith('lrat'))]) {
      for (const name of ['proof', 'p.drat', 'p.lrat'])
        for (const variables of [2, 20])
          expect((await check(variables, name, content)).status, `${name} ${content}`).toBe('verified')
    }
  })

  it('in LRAT is rejected at its line when a hint or a literal is changed', async () => {
    for (const first of ['5 2 0 1 3 0', '5 2 0 1 9 0', '5 2 0 1 0', '5 -2 0 1 2 0'])
      expect(await check(2, 'proof', `c\n${first}\n6 0 5 3 4 0`)).toMatchObject({
        status: 'rejected',
        line: 2,
      })
  })

  it('in another format is refused by name', async () => {
    await expect(check(2, 'proof', 'o 1 1 2 0\n')).rejects.toThrow('FRAT')
    await expect(check(2, 'proof', 'pseudo-Boolean proof version 2.0\n')).rejects.toThrow('VeriPB')
  })
})
