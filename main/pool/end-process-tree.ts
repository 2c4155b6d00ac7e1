// A solver is often a script, or `mpirun`, around the processes that do the work. A process group would hold them
// all, but would take the terminal from an `ssh` that asks for a password.
import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

const POLL_MS = 25
/** The pool gives a stopped job one second in all. */
const POLITE_POLLS = 12

/** `mpirun` and `ssh` pass a polite signal on, so that comes first. */
export async function endProcessTree(root: number): Promise<void> {
  let living = (await treeOf(root)).filter((id) => signal(id, 'SIGTERM'))
  for (let polls = 0; polls < POLITE_POLLS && living.length > 0; polls++) {
    await sleep(POLL_MS)
    living = living.filter((id) => signal(id, 0))
  }
  for (const id of living) signal(id, 'SIGKILL')
}

/** Just the root where there is no `ps`, as on Windows. */
async function treeOf(root: number): Promise<number[]> {
  const table = await new Promise<string>((resolve) =>
    execFile('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], (error, output) => resolve(error ? '' : output)),
  )
  const processes = Array.from(table.matchAll(/(\d+) +(\d+)/g), ([, id, parent]) => [+id, +parent])
  const tree = new Set([root])
  for (const member of tree) for (const [id, parent] of processes) if (parent === member) tree.add(id)
  return [...tree]
}

/** Whether the process was still there. */
function signal(id: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, name)
  } catch {
    return false
  }
}
