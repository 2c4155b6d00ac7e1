import { Option } from 'commander'
import { InputError } from '@engine/fault'
import { wholeNumber, type Options } from '../options'
import { printJson, printLine } from '../output'
import { exitCodes, type Subcommand } from '../subcommand'

export const serve: Subcommand<{ port?: number }> = {
  usage: 'serve [files...]',
  summary: 'serve the window to a browser on this machine',
  options: ['solver', 'json'],
  ownOptions: [new Option('--port <n>', 'the port to listen on').argParser(wholeNumber(0, 65_535))],
  staysOpen: true,

  async run(paths, options) {
    await serveWindow(paths, options)
    return exitCodes.answered
  },
}

/** Starts the server, and prints and gives its address. */
export async function serveWindow(
  paths: string[],
  { port, solver, json }: Options & { port?: number },
): Promise<string> {
  const [{ startServer }, { newWindowPool }, { openFile }] = await Promise.all([
    import('../../serve/server'),
    import('../../window-jobs'),
    import('../../files/open'),
  ])
  const files = await Promise.all(paths.map((path) => openFile(path)))
  for (const file of files) if ('fault' in file) throw new InputError(file.fault.message, file.fault)
  const pool = newWindowPool()
  pool.solverCommand = solver
  pool.warmUp()
  const url = await startServer(pool, files, port)
  await (json ? printJson({ url }) : printLine(`Clausework is at ${url}\nPress Ctrl-C to stop.`))
  return url
}
