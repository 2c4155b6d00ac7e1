import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openFile } from '../../main/files/open'
import { clausework, scratchFolder } from '../support/cli'
import { andGates, circ, dig } from '../support/samples'

/** A course with two libraries at its top, and work that uses them one folder down. */
function course() {
  const top = scratchFolder()
  const work = join(top, 'work')
  const uses = [
    circ.part(9, 'main', 200, 100),
    circ.input('a', 170, 100),
    circ.input('b', 170, 110),
    circ.output('y', 200, 100),
  ]
  const ports = [dig.port('In', 'a', 0, 0), dig.port('In', 'b', 0, 40), dig.port('Out', 'y', 60, 20)]
  mkdirSync(work)
  writeFileSync(join(top, 'both.circ'), andGates.circ)
  writeFileSync(join(top, 'both.dig'), andGates.dig)
  writeFileSync(
    join(work, 'a.circ'),
    circ.file('2.7.1', `<lib desc="file#../both.circ" name="9"/>${circ.circuit('top', ...uses)}`),
  )
  writeFileSync(join(work, 'a.dig'), dig.file(dig.part('both.dig', 0, 0), ...ports))
  return { top, work }
}

it.each(['a.circ', 'a.dig'])('%s reaches a library in a parent folder only with --root', async (name) => {
  const { top, work } = course()
  const table = (...options: string[]) => clausework(['table', join(work, name), ...options])
  expect((await table('--root', top)).stdout).toMatch(/1,0,0\s+1,1,1/)
  expect(await table('--root', work)).toMatchObject({ code: 2, stderr: expect.stringContaining('--root') })
})

it('follows no link out of the root, and asks about the file that would really be read', async () => {
  const [{ top, work }, elsewhere] = [course(), course()]
  const path = join(top, 'linked', 'work', 'a.circ')
  mkdirSync(join(path, '..'), { recursive: true })
  writeFileSync(path, (await openFile(join(work, 'a.circ')))['content'])
  symlinkSync(join(elsewhere.top, 'both.circ'), join(top, 'linked', 'both.circ'))
  const asked: string[] = []
  const open = (answer: boolean) =>
    openFile(path, 'a.circ', { root: top, permit: async (target) => (asked.push(target), answer) })
  expect(await open(false)).toMatchObject({ neighbours: [] })
  expect(await open(true)).toMatchObject({ neighbours: [{ name: '../both.circ' }] })
  expect(asked[0]).toContain(join(elsewhere.top, 'both.circ'))
})
