import { spawn } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { writeDimacs } from '@engine/formats/dimacs-writer'
import type { ExternalSolver } from '@engine/jobs/protocol/external-solver'

const STOP_POLL_MS = 25
const KILL_AFTER_MS = 300

/**
 * Runs `command` without a shell; quotes group its words. `{}` stands for a file with the clauses.
 * Without it they come on standard input, which also works through `ssh`.
 */
export function externalSolver(command: string): ExternalSolver {
  const words = (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  )
  return async (cnf, shouldStop) => {
    const dimacs = [...writeDimacs(cnf)].join('')
    if (!command.includes('{}')) return run(words, dimacs, shouldStop)
    const folder = await mkdtemp(join(tmpdir(), 'clausework-'))
    try {
      const path = join(folder, 'clauses.cnf')
      await writeFile(path, dimacs)
      return await run(
        words.map((word) => word.replaceAll('{}', path)),
        '',
        shouldStop,
      )
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
  }
}

async function run(
  [program, ...args]: string[],
  input: string,
  shouldStop: () => boolean,
): ReturnType<ExternalSolver> {
  const child = spawn(program, args)
  // A solver that quits early closes the pipe; its own message says more than that error.
  child.stdin.on('error', () => {}).end(input)
  let poll: NodeJS.Timeout | undefined
  try {
    return await new Promise((resolve, reject) => {
      child.on('error', ({ message }) => reject(new Error(`the solver could not be started: ${message}`)))
      Promise.all([text(child.stdout), text(child.stderr)]).then(
        ([output, errors]) => resolve({ output, errors }),
        reject,
      )
      poll = setInterval(() => shouldStop() && resolve(undefined), STOP_POLL_MS)
    })
  } finally {
    clearInterval(poll)
    // `mpirun` and `ssh` pass a polite signal on, so that comes first.
    if (child.kill()) setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS).unref()
  }
}
