import { Option } from 'commander'
import { wholeNumber } from '../options'
import { serveWindow } from '../serve-window'
import { exitCodes, type Subcommand } from '../subcommand'

export const serve: Subcommand<{ port?: number }> = {
  usage: 'serve [files...]',
  summary: 'serve the window to a browser on this machine',
  options: ['root', 'solver', 'json'],
  ownOptions: [new Option('--port <n>', 'the port to listen on').argParser(wholeNumber(0, 65_535))],
  staysOpen: true,

  async run(paths, options) {
    await serveWindow(paths, options)
    return exitCodes.answered
  },
}
