// Files that the app writes, and the memory that it takes: nothing is lost to either.
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { SessionFile } from '../../main/desktop/session-file'
import { SettingsFile } from '../../main/desktop/settings'
import { WorkerPool } from '../../main/pool/pool'
import { clausework, scratchFile, scratchFolder } from '../support/cli'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

describe.skipIf(process.platform === 'win32')('writing through a link', () => {
  const source = 'examples/logic/two-boxes.logic'
  const commands = { encode: ['encode', source, '-o'], convert: ['convert', source] }
  it.each(Object.entries(commands))(
    '%s keeps the link, and the permissions of its file',
    async (_, command) => {
      const folder = scratchFolder()
      writeFileSync(join(folder, 'old'), '', { mode: 0o600 })
      for (const target of ['old', 'new']) {
        const link = join(folder, `to-${target}.cnf`)
        symlinkSync(target, link)
        await clausework([...command, link])
        expect(lstatSync(link).isSymbolicLink()).toBe(true)
        expect(readFileSync(join(folder, target), 'utf8')).toContain('p cnf')
      }
      expect(statSync(join(folder, 'old')).mode & 0o777).toBe(0o600)
    },
  )
})

describe('settings', () => {
  async function loaded(path: string) {
    const settings = new SettingsFile(path)
    await settings.load()
    return settings
  }

  it.each(['', '{"format": "clausework-settings", "vers', '\0\0\0', '[]'])(
    'set %j aside and carry on',
    async (damaged) => {
      const path = scratchFile('settings.json', damaged)
      const first = await loaded(path)
      const [copy] = readdirSync(join(path, '../damaged'))
      expect(first.problem).toContain(copy)
      expect(readFileSync(join(path, '../damaged', copy), 'utf8')).toBe(damaged)
      await first.update({ recentFiles: ['a.cwp'] })
      expect(await loaded(path)).toMatchObject({ problem: undefined, values: { recentFiles: ['a.cwp'] } })
    },
  )

  it('leave a newer file untouched', async () => {
    const newer = '{"format": "clausework-settings", "version": 99}'
    const path = scratchFile('settings.json', newer)
    const settings = await loaded(path)
    await settings.update({ recentFiles: ['a.cwp'] })
    expect([settings.problem, readFileSync(path, 'utf8')]).toEqual([expect.stringContaining('newer'), newer])
  })
})

it('knows whether quitting would lose unsaved work', async () => {
  const folder = scratchFolder()
  async function after(path: string, text: string | undefined, isUnsaved: boolean) {
    const session = new SessionFile(join(folder, path))
    void session.write(text, isUnsaved)
    return session.unsavedWork()
  }
  expect(await after('session.json', '{}', false)).toBe('none')
  expect(await after('session.json', '{}', true)).toBe('kept')
  expect(await after('session.json', undefined, true)).toBe('lost')
  expect(await after('missing/session.json', '{}', true)).toBe('lost')
})

it('ends a job that takes too much memory, and runs the next', async () => {
  const pool = Object.assign(new WorkerPool(1), { memoryLimit: process.memoryUsage.rss() + 150 * 2 ** 20 })
  const pigeons = (size: number) => {
    const input = {
      family: 'pigeonhole' as const,
      points: [{ size, ratio: 1 }],
      width: 3,
      samples: 1,
      seed: 1,
    }
    return pool.run({ name: 'experiment', input }, () => {}).outcome
  }
  expect(await pigeons(500)).toEqual({
    state: 'failed',
    fault: { message: expect.stringContaining('more memory') },
  })
  expect(await pigeons(3)).toEqual({ state: 'done', result: { complete: true } })
  await pool.close()
})
