import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import catalogue from '@examples/catalogue.json'
import { expect, it } from 'vitest'
import { clausework, scratchFolder } from '../support/cli'

async function answersOf(path: string, wanted: Record<string, unknown>) {
  const summary = async (command: string) => (await clausework([command, path, '--json'])).summary()
  const found = { ...(wanted.status && (await summary('solve'))) }
  if (wanted.count) found.count = (await summary('count')).count
  for (const command of ['prove', 'equiv', 'bmc', 'minimise'].filter((name) => name in wanted)) {
    const { status, frame } = await summary(command)
    Object.assign(found, { [command]: status, frame })
  }
  return found
}

it('the catalogue lists every example', () => {
  const files = readdirSync('examples', { recursive: true, encoding: 'utf8' }).filter((path) =>
    /[\\/]/.test(path),
  )
  expect(catalogue.map(({ path }) => join(path)).sort()).toEqual(files.sort())
})

it.each(catalogue)('$path gives its answer', async ({ path, expect: wanted }) => {
  expect(await answersOf(`examples/${path}`, wanted)).toMatchObject(wanted)
})

it.each(readdirSync('tests/fixtures/version-1').filter((name) => /\.cw.$/.test(name)))(
  '%s of format version 1 opens whole',
  async (name) => {
    const [frozen, copy] = [`tests/fixtures/version-1/${name}`, join(scratchFolder(), name)]
    await clausework(['convert', frozen, copy])
    // What a document keeps through its migration is asserted with the unit tests of its format.
    const wanted = catalogue.find(({ path }) => basename(path) === name)!.expect
    expect(await answersOf(frozen, wanted)).toMatchObject(wanted)
  },
)

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const sessions = pages.flatMap((page) =>
  [
    ...readFileSync(page, 'utf8')
      .replaceAll('\r\n', '\n')
      .matchAll(/^\$ clausework (.*)\n((?:(?!\$ |```).*\n)*)/gm),
  ].map(([, line, output]) => ({ line, output })),
)

it('finds the examples in the manual', () => expect(sessions.length).toBeGreaterThan(10))

it.each(sessions)('the manual is right about: clausework $line', async ({ line, output }) => {
  const folder = scratchFolder()
  const words = Array.from(line.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word)
  const { stdout, stderr } = await clausework(
    words.map((word) => (/^\w+\.\w+$/.test(word) ? join(folder, word) : word)),
  )
  expect({ stdout, stderr }).toEqual({ stdout: output, stderr: '' })
})
