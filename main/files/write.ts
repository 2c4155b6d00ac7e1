import { access, constants, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { Readable } from 'node:stream'
import { writeFile as writeAtomically } from 'atomically'
import { explained } from './errors'

/** Writes beside the file and then renames, so a crash or a full disk leaves the old file whole. */
export function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  return explained(path, 'written', async () => {
    const old = await stat(path).catch(() => undefined)
    // Renaming would replace a device or a pipe, and would get round a file's write protection.
    if (old && !old.isFile()) return writeFile(path, content)
    if (old) await access(path, constants.W_OK)
    // The library would create a missing folder, and retry a refused one for seconds.
    await access(dirname(path), constants.W_OK)
    // As a stream, because the library takes one short write of a buffer for a whole one.
    await writeAtomically(path, Readable.from([content]))
  })
}
