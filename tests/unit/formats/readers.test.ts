import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { readingsOf } from '@engine/formats/proof-reader'
import { InputError } from '@engine/fault'
import { describe, expect, it } from 'vitest'
import { cnfOf } from '../../support/clauses'
import { fuzz } from '../../support/fuzz'
import { ask } from '../../support/jobs'
import { countables } from '../../support/samples'

const count = async (name: string, content: string | Uint8Array) =>
  Number((await ask('count', { source: { file: { name, content } } })).result.count)
const documents = {
  cwc: [readFileSync('examples/circuits/buggy-alu.cwc', 'utf8'), 175],
  cwp: [readFileSync('examples/puzzles/magic-square.cwp', 'utf8'), 8],
}

/** Damaged Verilog goes on to Yosys, which has its own, shorter test. */
const services = { yosys: () => Promise.reject(new InputError('this is beyond the gate level')) }

const savings = {
  'with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'as UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'as big-endian UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'as Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with tabs': (text) => text.replace(/^ +| (?=[^"]*$)/gm, '\t'),
  'with blank lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  'without a last newline': (text) => text.trimEnd(),
  gzipped: (text) => gzipSync(text),
}

describe.each(Object.entries({ ...countables, ...documents }))('a .%s file', (format, [text, solutions]) => {
  it('reads the same however it was saved', async () => {
    for (const [how, save] of Object.entries(savings))
      expect(await count(`A.${format.toUpperCase()}`, save(text)), how).toBe(solutions)
  })

  it('gives a result or a located error when damaged', () =>
    fuzz(
      [text],
      (content) =>
        ask('clauses', { source: { file: { name: `a.${format}`, content } }, limit: 0 }, { services }),
      200,
    ))
})

it('gives a result or a located error for damaged proofs and binary AIGER', async () => {
  await fuzz(
    ['1 -2 0\nd 1 0\n0\n', '5 1 0 1 2 0\n5 d 1 0\n', Uint8Array.of(97, 2, 131, 1, 0, 100, 2, 0)],
    (content) =>
      readingsOf({ name: 'p', content }, cnfOf(2, [[1], [2], [1, 2], [-1]])).map(({ steps }) => [...steps]),
  )
  await fuzz([Buffer.from('aig 4 2 1 1 1\n8\n8\n\x02\x02i0 a\n')], (content) =>
    ask('bounded', { source: { file: { name: 'a.aig', content } }, bound: 1 }),
  )
})

it.each([
  ['a.cnf', 'p cnf 2 3\n1 2\n-1 0\n-2 0\n', /declares 3 clauses/],
  ['a.cnf', 'p cnf 2000000000 1\n1 0\n', /limit/],
  ['a.col', 'p edge 2000000000 1\ne 1 2\n', /from 0 to 20,000/],
  ['a.col', 'p edge 3 5\ne 1 2\n', /declares 5 edges/],
  ['a.aag', 'aag 2000000000 2000000000 0 0 0\n', /limit/],
  ['a.logic', '('.repeat(2_000_000), /nested/],
  ['a.v', `module m(output y); assign y = ${'('.repeat(2_000_000)}`, /nested/],
  [
    'a.v',
    'module m(input a, output y); m again(a, y); endmodule module t(input a, output y); m u(a, y); endmodule',
    /contains itself/,
  ],
  ['a.bench', 'INPUT(a)\nOUTPUT(y)\ny = AND(a, z)\n', /nothing drives z/],
  ['a.bench', 'INPUT(a)\nOUTPUT(y)\ny = AND(a, y)\n', /loop/],
  [
    'a.circ',
    '<!DOCTYPE p [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>\n<project>&b;</project>',
    /undefined entity/,
  ],
  ['a.dig', '<a>'.repeat(2_000_000), /nested/],
  ['a.fzn', 'var float: x;\nsolve satisfy;', /float/],
  ['a.cwp', '{"format": "clausework-puzzle", "version": 3}', /newer Clausework/],
])('refuses bad input %# (%s) at its line', async (name, content, message) => {
  await expect(count(name, content)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    place: { file: name, line: expect.any(Number) },
  })
})
