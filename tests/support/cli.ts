import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** Runs the built command line. `objects()` parses what `--json` printed; its last one is the `summary()`. */
export async function clausework(args: string[], input?: string | Uint8Array) {
  const child = spawn(process.execPath, [resolve('bin/clausework.js'), ...args])
  child.stdin.end(input)
  const closed = new Promise<number | null>((done) => child.on('close', done))
  const [stdout, stderr, code] = await Promise.all([text(child.stdout), text(child.stderr), closed])
  const objects = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
  return { stdout, stderr, code, objects, summary: () => objects().at(-1) }
}

/** A new folder that lasts as long as the current test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'clausework-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}
