// Runs the user's solver once.
import { spawn } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { workerData } from 'node:worker_threads'
import type { Printed } from '@engine/jobs/protocol/external-solver'
import { endProcessTree } from './end-process-tree'
import type { SolverCall, SolverReply } from './external-solver'

const STOP_POLL_MS = 25

const { command, dimacs, port, isStopped, isDone } = workerData as SolverCall

/**
 * The command runs without a shell; quotes group its words. `{}` stands for a file with the clauses.
 * Without it they come on standard input, which also works through `ssh`.
 */
async function solve(): Promise<Printed | undefined> {
  const words = (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  )
  if (!command.includes('{}')) return run(words, dimacs)
  const folder = await mkdtemp(join(tmpdir(), 'clausework-'))
  try {
    const path = join(folder, 'clauses.cnf')
    await writeFile(path, dimacs)
    return await run(
      words.map((word) => word.replaceAll('{}', path)),
      [],
    )
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

async function run([program, ...args]: string[], input: string[]): Promise<Printed | undefined> {
  const child = spawn(program, args)
  // A solver that quits early closes the pipe; its own message says more than that error.
  Readable.from(input).pipe(child.stdin.on('error', () => {}))
  let poll: NodeJS.Timeout | undefined
  const printed = await new Promise<Printed | undefined>((resolve, reject) => {
    child.on('error', ({ message }) => reject(new Error(`the solver could not be started: ${message}`)))
    Promise.all([text(child.stdout), text(child.stderr)]).then(
      ([output, errors]) => resolve({ output, errors }),
      reject,
    )
    poll = setInterval(() => Atomics.load(isStopped, 0) === 1 && resolve(undefined), STOP_POLL_MS)
  }).finally(() => clearInterval(poll))
  if (printed) child.kill()
  else if (child.pid !== undefined) await endProcessTree(child.pid)
  return printed
}

function reply(message: SolverReply): void {
  port.postMessage(message)
  Atomics.store(isDone, 0, 1)
  Atomics.notify(isDone, 0)
}

solve().then(
  (printed) => reply({ printed }),
  (error: Error) => reply({ failure: error.message }),
)
