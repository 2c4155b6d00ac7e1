import { openDraft } from '../files/draft'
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
  const draft = await openDraft(path)
  let isWhole = false
  try {
    isWhole = await produce((pieces) => draft.write(joined(pieces)))
  } finally {
    await draft.close(isWhole)
  }
}

function joined(pieces: readonly (string | Uint8Array)[]): Buffer {
  return Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)))
}
