import { open, rename, rm } from 'node:fs/promises'
import { explained } from '../files/errors'
import { targetOf } from '../files/target'
import { print } from './output'

export type Write = (pieces: readonly (string | Uint8Array)[]) => Promise<void>

/**
 * Streams output that may be too large to hold into a file, or to standard output for `-`. The file
 * takes its name only if `produce` says that it is whole, so an old one survives a failure.
 */
export async function streamTo(path: string, produce: (write: Write) => Promise<boolean>): Promise<void> {
  if (path === '-') {
    await produce((pieces) => print(joined(pieces)))
    return
  }
  await explained(path, 'written', async () => {
    const target = await targetOf(path)
    const draft = target ? `${target.path}.${process.pid}.part` : path
    const handle = await open(draft, 'w', target?.mode)
    try {
      const isWhole = await produce((pieces) => handle.writeFile(joined(pieces))).finally(() =>
        handle.close(),
      )
      if (isWhole && target) await rename(draft, target.path)
    } finally {
      if (target) await rm(draft, { force: true })
    }
  })
}

function joined(pieces: readonly (string | Uint8Array)[]): Buffer {
  return Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)))
}
