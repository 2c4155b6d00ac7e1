import { existsSync } from 'node:fs'
import { InputError } from '@engine/fault'
import { exitCodes, type Subcommand } from '../subcommand'
import { serveWindow } from '../serve-window'

export const open: Subcommand = {
  usage: 'open [files...]',
  summary: 'open the window (the default)',
  options: [],
  staysOpen: true,

  async run(paths, options) {
    const missing = paths.find((path) => !existsSync(path))
    if (missing)
      throw new InputError('is neither a file nor a command; see clausework --help', { file: missing })
    const { hasDisplay, launchDesktop } = await import('../launch-desktop')
    const launch = await launchDesktop(paths)
    if (launch.hasStarted) {
      if (launch.crash)
        process.stderr.write(`${launch.crash}\nYour open tabs will be back when you start it again.\n`)
      return launch.crash ? exitCodes.undecided : exitCodes.answered
    }
    process.stderr.write(`${launch.why}\nThe window is served to a browser instead.\n`)
    const url = await serveWindow(paths, options)
    // The address is on the screen, so a browser that fails to open costs nothing.
    if (hasDisplay) await (await import('open')).default(url).catch(() => {})
    return exitCodes.answered
  },
}
