// Starts the desktop app from the command line, and knows the usual reasons why that fails.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { builtPath } from '../built-path'
import { LAUNCHER_VARIABLE, WINDOW_SHOWN } from '../desktop/launcher'

const DOWNLOAD_TIMEOUT_MS = 180_000
/** What the `engines` field of Electron's package asks for. */
const NODE_FOR_ELECTRON = [22, 12]

export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

export type Launch =
  /** The window was shown. `crash` says how the app ended, unless it was quit. */
  { hasStarted: true; crash?: string } | { hasStarted: false; why: string }

interface Ended {
  output: string
  errors: string
  /** Undefined if it ended well. */
  failure?: string
}

export async function launchDesktop(paths: string[]): Promise<Launch> {
  if (!hasDisplay) return { hasStarted: false, why: 'There is no display.' }
  const electron = await findElectron()
  if (typeof electron !== 'string') return electron

  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const { output, errors, failure } = await run(electron, [
    ...flags,
    builtPath('..'),
    ...paths.map((path) => resolve(path)),
  ])
  // A second instance hands its files to the first, and ends well without a window.
  if (!failure || output.includes(WINDOW_SHOWN))
    return {
      hasStarted: true,
      crash: failure && `Clausework ended unexpectedly (${failure}).${lastWords(errors)}`,
    }
  const isSandbox = /SUID sandbox helper|No usable sandbox/.test(errors)
  return {
    hasStarted: false,
    why: isSandbox ? sandboxAdvice(electron) : `Electron could not start (${failure}).${lastWords(errors)}`,
  }
}

/** Loading the package downloads its binary the first time, so that happens in a process that can be timed out. */
async function findElectron(): Promise<string | Launch> {
  let entry: string
  try {
    entry = createRequire(builtPath('main/cli.js')).resolve('electron')
  } catch {
    return { hasStarted: false, why: 'Electron is not part of an installation from npm.' }
  }
  const tellOfDownload = (piece: string): unknown =>
    piece.includes('Downloading') &&
    process.stderr.write('Downloading Electron, which is needed once. This can take a few minutes…\n')
  const { output, errors, failure } = await run(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    timeout: DOWNLOAD_TIMEOUT_MS,
    onOutput: tellOfDownload,
  })
  if (!failure) return output.trim().split(/\r?\n/).at(-1) ?? ''
  const cause =
    /^\w*Error: .*/m.exec(errors)?.[0] ?? `no answer within ${DOWNLOAD_TIMEOUT_MS / 60_000} minutes`
  const [major, minor] = process.versions.node.split('.').map(Number)
  const isNodeOld = (major - NODE_FOR_ELECTRON[0] || minor - NODE_FOR_ELECTRON[1]) < 0
  const advice = [
    `Electron could not be downloaded: ${cause}`,
    ...(isNodeOld
      ? [
          `Its installer needs Node ${NODE_FOR_ELECTRON.join('.')} or later; this is ${process.versions.node}.`,
        ]
      : []),
    'To try again with no time limit, run: npx install-electron',
  ]
  return { hasStarted: false, why: advice.join('\n') }
}

function sandboxAdvice(electron: string): string {
  const helper = join(dirname(electron), 'chrome-sandbox')
  return [
    'This system does not let Electron set up its sandbox, as is usual from Ubuntu 24.04 on.',
    'Install the .deb, which brings the permission with it, or give that to this copy once:',
    `  sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`,
  ].join('\n')
}

const lastWords = (errors: string): string =>
  errors
    .trim()
    .split('\n')
    .slice(-3)
    .map((line) => line && `\n  ${line}`)
    .join('')

async function run(
  program: string,
  args: string[],
  { timeout, onOutput }: { timeout?: number; onOutput?: (piece: string) => unknown } = {},
): Promise<Ended> {
  // An editor built on Electron may hand this down, and would turn our Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, [LAUNCHER_VARIABLE]: '1' }
  const child = spawn(program, args, { env, timeout, stdio: ['ignore', 'pipe', 'pipe'] })
  let [output, errors] = ['', '']
  child.stdout.on('data', (piece) => {
    output += piece
    onOutput?.(String(piece))
  })
  child.stderr.on('data', (piece) => (errors = (errors + piece).slice(-10_000)))
  // Once it has been killed, a child of its own may still hold the pipes open.
  child.on(
    'exit',
    (_, signal) =>
      signal && setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), 200),
  )
  const failure = await once(child, 'close').then(
    ([code, signal]) => (code === 0 ? undefined : (signal ?? `exit code ${code}`)),
    (error: Error) => error.message,
  )
  return { output, errors, failure }
}
