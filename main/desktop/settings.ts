import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import * as z from 'zod'
import { describeFault, toFault } from '@engine/fault'
import {
  NewerFormatError,
  readJsonDocument,
  writeJsonDocument,
  type JsonFormat,
} from '@engine/formats/own/json-document'
import { readSourceFile } from '../files/read'
import { saveFile } from '../files/write'
import { setAside } from './set-aside'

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
  /** Where the last file was chosen. Since Electron 43 a dialog does not remember that by itself. */
  lastFolder: z.string().optional(),
  solverCommand: z.string().default(''),
})

export type Settings = z.infer<typeof schema>

const settingsFormat: JsonFormat<Settings> = { name: 'clausework-settings', version: 1, schema }

export class SettingsFile {
  values: Settings = schema.parse({})
  /** What the user is told if the file was not read. */
  problem: string | undefined
  private mayOverwrite = true

  constructor(private readonly path: string) {}

  /** A damaged file is set aside and replaced. One from a newer version, or out of reach, is left as it is. */
  async load(): Promise<void> {
    if (!existsSync(this.path)) return
    let content: Uint8Array | undefined
    try {
      content = (await readSourceFile(this.path)).content
      this.values = readJsonDocument(settingsFormat, { name: this.path, content })
    } catch (error) {
      const copy =
        content && !(error instanceof NewerFormatError)
          ? await setAside(dirname(this.path), basename(this.path), content).catch(() => undefined)
          : undefined
      this.mayOverwrite = copy !== undefined
      this.problem = copy
        ? `The settings were damaged, so they start afresh. The old file is kept as ${copy}.`
        : `The settings were not read, and changes to them will not be kept: ${describeFault(toFault(error))}`
      await this.update({})
    }
  }

  async update(changes: Partial<Settings>): Promise<void> {
    this.values = { ...this.values, ...changes }
    if (!this.mayOverwrite) return
    // Failing to remember a window size must not get in the way of the user's own work.
    await saveFile(this.path, writeJsonDocument(settingsFormat, this.values)).catch((error) =>
      console.error(describeFault(toFault(error))),
    )
  }
}
