import { existsSync } from 'node:fs'
import { toFault, type Fault } from '@engine/fault'
import { readSourceFile } from '../files/read'
import { saveFile } from '../files/write'

/** What quitting now would do to work that is in no file of the user's. */
export type UnsavedWork = 'none' | 'kept' | 'lost'

/** The window's tabs on disk. What they mean is the window's business. */
export class SessionFile {
  private lastWrite: Promise<UnsavedWork> = Promise.resolve('none')

  constructor(private readonly path: string) {}

  async read(): Promise<string[] | { fault: Fault }> {
    try {
      await this.lastWrite
      return existsSync(this.path) ? [Buffer.from((await readSourceFile(this.path)).content).toString()] : []
    } catch (error) {
      return { fault: toFault(error) }
    }
  }

  /** Writes follow each other in the order asked, so the last one stays. */
  write(text: string | undefined, hasUnsavedWork: boolean): Promise<{ fault: Fault } | undefined> {
    const failure = this.lastWrite
      .then(() => (text === undefined ? undefined : saveFile(this.path, text)))
      .then(
        () => undefined,
        (error: unknown) => ({ fault: toFault(error) }),
      )
    this.lastWrite = failure.then((failed) =>
      !hasUnsavedWork ? 'none' : failed || text === undefined ? 'lost' : 'kept',
    )
    return failure
  }

  /** Once all that was asked for is written. */
  unsavedWork(): Promise<UnsavedWork> {
    return this.lastWrite
  }
}
