// Starts the command line with a script in Electron's place.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import { WINDOW_SHOWN } from '../../main/desktop/launcher'
import { scratchFolder } from '../support/cli'

async function launchWith(script: string) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}`, { mode: 0o755 })
  const env = { ...process.env, DISPLAY: 'none', BROWSER: 'true', ELECTRON_OVERRIDE_DIST_PATH: folder }
  const child = spawn(process.execPath, ['bin/clausework.js'], { env })
  let isServed = false
  child.stdout.once('data', () => (isServed = child.kill()))
  const [said, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
  return { said, code, isServed }
}

describe.runIf(process.platform === 'linux')('starting the desktop app', () => {
  it('says how to mend a sandbox that the system forbids, and serves the window', async () => {
    const launch = await launchWith(
      'echo "FATAL: The SUID sandbox helper binary was found, but" >&2; exit 133',
    )
    expect(launch).toMatchObject({
      isServed: true,
      said: expect.stringMatching(/Ubuntu 24.04[^]*chmod 4755 '.*chrome-sandbox'/),
    })
  })

  it('passes on why it could not start', async () => {
    const launch = await launchWith('echo "libgtk-3.so.0: cannot open shared object file" >&2; exit 127')
    expect(launch).toMatchObject({
      isServed: true,
      said: expect.stringMatching(/could not start[^]*libgtk-3/),
    })
  })

  it('calls a later crash a crash', async () => {
    const launch = await launchWith(`echo "${WINDOW_SHOWN}"; kill -KILL $$`)
    expect(launch).toEqual({
      isServed: false,
      code: 3,
      said: expect.stringContaining('ended unexpectedly (SIGKILL)'),
    })
  })
})
