import { readFileSync } from 'node:fs'
import * as z from 'zod'
import { describeFault, toFault } from '@engine/fault'
import { readJsonDocument, writeJsonDocument, type JsonFormat } from '@engine/formats/json-document'
import { saveFile } from '../files/write'

const schema = z.object({
  window: z
    .object({
      x: z.int().optional(),
      y: z.int().optional(),
      width: z.int(),
      height: z.int(),
      isMaximised: z.boolean(),
    })
    .default({ width: 1360, height: 860, isMaximised: false }),
  /** Newest first. These are also the only files that the window may open or overwrite without a dialog. */
  recentFiles: z.array(z.string()).default([]),
  solverCommand: z.string().default(''),
})

export type Settings = z.infer<typeof schema>

const settingsFormat: JsonFormat<Settings> = { name: 'clausework-settings', version: 1, schema }

/** A file that cannot be read, such as one from a newer version, is left as it is. */
export class SettingsFile {
  values: Settings = schema.parse({})
  /** Why the file was not read. */
  problem: string | undefined

  constructor(private readonly path: string) {
    try {
      this.values = readJsonDocument(settingsFormat, { name: path, content: readFileSync(path) })
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') this.problem = describeFault(toFault(error))
    }
  }

  async update(changes: Partial<Settings>): Promise<void> {
    this.values = { ...this.values, ...changes }
    if (this.problem) return
    // Failing to remember a window size must not get in the way of the user's own work.
    await saveFile(this.path, writeJsonDocument(settingsFormat, this.values)).catch((error) =>
      console.error(describeFault(toFault(error))),
    )
  }
}
