import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openFile } from '../../main/files/open'
import { clausework, scratchFolder } from '../support/cli'
import { course } from '../support/course'

it.each(['a.circ', 'a.dig'])('%s reaches a library in a parent folder only with --root', async (name) => {
  const { top, work } = course(scratchFolder())
  const table = (...options: string[]) => clausework(['table', join(work, name), ...options])
  expect((await table('--root', top)).stdout).toMatch(/1,0,0\s+1,1,1/)
  expect(await table('--root', work)).toMatchObject({ code: 2, stderr: expect.stringContaining('--root') })
})

it('follows no link out of the root, and asks about the file that would really be read', async () => {
  const [{ top, work }, elsewhere] = [course(scratchFolder()), course(scratchFolder())]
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
