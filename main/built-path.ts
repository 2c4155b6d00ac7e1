import { join } from 'node:path'

/** A path inside the build's output. Every entry and chunk of the Node side lies in its `main` folder. */
export function builtPath(path: string): string {
  return join(__dirname, '..', path)
}
