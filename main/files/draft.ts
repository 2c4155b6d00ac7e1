import { open, rename, rm } from 'node:fs/promises'
import { explained } from './errors'
import { targetOf } from './target'

/** A file that is written in pieces. It takes its name only once it is kept, so an old one survives a failure. */
export interface Draft {
  write(piece: string | Uint8Array): Promise<void>
  close(isKept: boolean): Promise<void>
}

export function openDraft(path: string): Promise<Draft> {
  const writing = <T>(work: () => Promise<T>): Promise<T> => explained(path, 'written', work)
  return writing(async () => {
    const target = await targetOf(path)
    const draft = target ? `${target.path}.${process.pid}.part` : path
    const handle = await open(draft, 'w', target?.mode)
    async function close(isKept: boolean): Promise<void> {
      try {
        await handle.close()
        if (isKept && target) await rename(draft, target.path)
      } finally {
        if (target) await rm(draft, { force: true })
      }
    }
    return {
      write: (piece) => writing(() => handle.writeFile(piece)),
      close: (isKept) => writing(() => close(isKept)),
    }
  })
}
