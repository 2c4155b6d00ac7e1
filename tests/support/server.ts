import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

/** Starts `clausework serve` on a free port. */
export async function serve(files: string[] = [], entry = 'bin/clausework.js') {
  const child = spawn(process.execPath, [entry, 'serve', '--port', '0', '--json', ...files], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [line] = await once(createInterface(child.stdout), 'line')
  return { url: JSON.parse(line).url as string, stop: () => child.kill() }
}
