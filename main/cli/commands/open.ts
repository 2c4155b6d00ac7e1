import { spawn, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { InputError } from '@engine/fault'
import { builtPath } from '../../built-path'
import { exitCodes, type Subcommand } from '../subcommand'
import { serveWindow } from './serve'

const DOWNLOAD_TIMEOUT_MS = 180_000

export const open: Subcommand = {
  usage: 'open [files...]',
  summary: 'open the window (the default)',
  options: [],
  staysOpen: true,

  async run(paths, options) {
    const missing = paths.find((path) => !existsSync(path))
    if (missing)
      throw new InputError('is neither a file nor a command; see clausework --help', { file: missing })
    const hasDisplay =
      process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
    const electron = hasDisplay ? findElectron() : undefined
    if (electron && (await runsWell(electron, paths))) return exitCodes.answered
    const cause = !hasDisplay
      ? 'There is no display'
      : electron
        ? 'Electron could not start'
        : 'Electron is not available'
    process.stderr.write(`${cause}, so the window is served to a browser.\n`)
    const url = await serveWindow(paths, options)
    // The address is on the screen, so a browser that fails to open costs nothing.
    if (hasDisplay) await (await import('open')).default(url).catch(() => {})
    return exitCodes.answered
  },
}

/** Loading the package downloads its binary the first time, so that happens in a process that can be timed out. */
function findElectron(): string | undefined {
  try {
    const entry = createRequire(builtPath('main/cli.js')).resolve('electron')
    const { status, stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MS,
    })
    return status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  } catch {
    return undefined // An installation from npm does not bring Electron with it.
  }
}

function runsWell(electron: string, paths: string[]): Promise<boolean> {
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const child = spawn(electron, [...flags, builtPath('..'), ...paths.map((path) => resolve(path))], {
    stdio: 'inherit',
  })
  return new Promise((done) => child.on('error', () => done(false)).on('exit', (code) => done(code === 0)))
}
