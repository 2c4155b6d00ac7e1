import { writeFile } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { writeFile as writeAtomically } from 'atomically'
import { explained } from './errors'
import { targetOf } from './target'

/** Writes beside the file and then renames, so a crash or a full disk leaves the old file whole. */
export function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  return explained(path, 'written', async () => {
    const target = await targetOf(path)
    if (!target) return writeFile(path, content)
    // As a stream, because the library takes one short write of a buffer for a whole one.
    await writeAtomically(target.path, Readable.from([content]))
  })
}
