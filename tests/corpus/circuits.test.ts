import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sheetsUsedBy } from '@engine/circuit/drawing/drawing'
import { moveParts } from '@engine/documents/circuit/moves'
import { readCircuitDocument } from '@engine/formats/own/circuit-document'
import { inspectPicture } from '../support/picture'
import { expect, it } from 'vitest'
import { clausework, scratchFolder } from '../support/cli'
import { corpusPath, corpusTable } from '../support/corpus'

const at = (path: string) => corpusPath('circuits', path)

// The slowest rows are checked by `npm run bench`.
it.each(corpusTable('circuits/equivalence.tsv').filter((row) => Number(row.abc_cpu_s) < 6))(
  '$a against $b is $expected',
  async ({ a, b, match, expected }) => {
    expect((await clausework(['equiv', at(a), at(b), '--match', match, '--json'])).summary().status).toBe(
      expected,
    )
  },
)

it.each(corpusTable('circuits/bmc.tsv'))(
  '$file fails at frame $expected',
  async ({ file, bound, expected }) => {
    const summary = (await clausework(['bmc', at(file), '--bound', bound, '--json'])).summary()
    expect(summary).toMatchObject(
      expected === 'none' ? { status: 'safe' } : { status: 'unsafe', frame: Number(expected) },
    )
  },
)

it.each(corpusTable('circuits/drawn.tsv'))('$file gives its table', async ({ file, circuit, table }) => {
  const { stdout } = await clausework(['table', at(file), ...(circuit === '-' ? [] : ['--circuit', circuit])])
  const rows = new Set(stdout.split('\n'))
  expect(
    readFileSync(at(table), 'utf8')
      .split(/\r?\n/)
      .filter((row) => !rows.has(row)),
  ).toEqual([])
})

it.each(['v', 'blif', 'bench', 'aig', 'aag'])(
  'what is written as .%s is proved equal to its source by ABC',
  async (format) => {
    for (const source of [at('iscas85/c880.bench'), at('epfl/i2c.blif')]) {
      const [written, readable] = [`out.${format}`, 'back.blif'].map((name) => join(scratchFolder(), name))
      await clausework(['convert', source, written])
      const reader = { v: 'read_verilog', aag: 'read_aiger' }[format]
      if (reader)
        execFileSync('yosys', [
          '-q',
          '-p',
          `${reader} ${written}; techmap; opt_clean; write_blif ${readable}`,
        ])
      const byOrder = format === 'aag' ? [] : ['-n']
      // Yosys escapes names that start with a digit.
      if (reader) writeFileSync(readable, readFileSync(readable, 'utf8').replace(/\\(?=\d)/g, ''))
      expect(
        execFileSync(
          'berkeley-abc',
          ['-c', ['cec', ...byOrder, source, reader ? readable : written].join(' ')],
          { encoding: 'utf8' },
        ),
      ).toContain('Networks are equivalent')
    }
  },
)

it.each(corpusTable('circuits/drawn.tsv'))(
  '$file is drawn truly, also after a nudge',
  async ({ file, circuit }) => {
    const path = join(scratchFolder(), 'drawn.cwc')
    await clausework(['convert', at(file), path, ...(circuit === '-' ? [] : ['--circuit', circuit])])
    const drawing = readCircuitDocument({ name: path, content: readFileSync(path) })
    const asked = sheetsUsedBy(drawing, [drawing.main])
    for (const [index, sheet] of drawing.circuits.entries()) {
      const { lies, stranded } = inspectPicture(sheet, drawing)
      expect(lies, sheet.name).toEqual([])
      // A file's other circuits may have parts that lie on each other.
      if (asked.includes(sheet)) expect(stranded, sheet.name).toBe(0)
      for (const { id } of sheet.parts.filter((_, i) => i % 7 === 3).slice(0, 8)) {
        const nudged = moveParts(drawing, sheet.id, new Map([[id, [10, 10]]]))
        expect(inspectPicture(nudged.circuits[index], nudged).lies, `${sheet.name}, ${id}`).toEqual([])
      }
    }
  },
)

it('mends c7552, of which a gate has lost an input, in words that can be followed in the file', async () => {
  const [sound, broken] = ['iscas85/c7552.bench', 'mutants/c7552_mut.bench'].map(at)
  const { repair } = (await clausework(['equiv', sound, broken, '--detail', '--json'])).summary()
  const [, gate, source] = /^Give \w+ (\d+) another input, from \w+ (\d+)$/.exec(repair)!
  const mended = join(scratchFolder(), 'mended.bench')
  writeFileSync(
    mended,
    readFileSync(broken, 'utf8').replace(new RegExp(`^${gate} = \\w+\\(`, 'm'), `$&${source}, `),
  )
  expect((await clausework(['equiv', sound, mended])).code).toBe(0)
})
