import { basename } from 'node:path'
import { toFault, type Fault } from '@engine/fault'
import type { Saved } from '../../preload/host'
import { openDraft, type Draft } from '../files/draft'

const asFault = (error: unknown): { fault: Fault } => ({ fault: toFault(error) })

/** The files that the window is writing in pieces. It knows them by number, and never by path. */
export class LongFiles {
  private readonly open = new Map<number, { path: string; draft: Draft }>()
  private lastId = 0

  begin(path: string): Promise<{ id: number } | { fault: Fault }> {
    return openDraft(path).then((draft) => {
      this.open.set(++this.lastId, { path, draft })
      return { id: this.lastId }
    }, asFault)
  }

  async append(id: number, text: string): Promise<{ fault: Fault } | undefined> {
    return this.open
      .get(id)
      ?.draft.write(text)
      .then(() => undefined, asFault)
  }

  async end(id: number, isKept: boolean): Promise<Saved> {
    const file = this.open.get(id)
    this.open.delete(id)
    return file?.draft.close(isKept).then(() => (isKept ? { name: basename(file.path) } : undefined), asFault)
  }

  async abandon(): Promise<void> {
    await Promise.all([...this.open.keys()].map((id) => this.end(id, false)))
  }
}
