import { basename } from 'node:path'
import { InputError } from '@engine/fault'
import type { Options } from './options'
import { printJson, printLine } from './output'

/** Starts the server, and prints and gives its address. */
export async function serveWindow(
  paths: string[],
  { port, solver, json, root }: Options & { port?: number },
): Promise<string> {
  const [{ startServer }, { newWindowPool }, { openFile }] = await Promise.all([
    import('../serve/server'),
    import('../window-jobs'),
    import('../files/open'),
  ])
  const files = await Promise.all(paths.map((path) => openFile(path, basename(path), { root })))
  for (const file of files) if ('fault' in file) throw new InputError(file.fault.message, file.fault)
  const pool = newWindowPool()
  pool.solverCommand = solver
  pool.warmUp()
  const url = await startServer(pool, files, port)
  await (json ? printJson({ url }) : printLine(`Clausework is at ${url}\nPress Ctrl-C to stop.`))
  return url
}
