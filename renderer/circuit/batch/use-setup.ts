// What was chosen in "Check many". It is its tab's content, and so comes back with the session.
import { reactive, shallowRef, watch, type ShallowRef } from 'vue'
import * as z from 'zod'
import { readJsonDocument, writeJsonDocument, type JsonFormat } from '@engine/window/files'
import type { OpenedFile, Opening } from '../../../preload/host'
import type { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import { fileSchema, packFile, unpackFile } from './packed-files'

/** The session is written at each edit in any tab, and a browser has little room for it. */
const MAX_KEPT_BYTES = 2_000_000

const settingsSchema = z.object({
  referenceCircuit: z.string().optional(),
  usesTests: z.boolean().default(false),
  circuit: z.string().default(''),
  match: z.enum(['name', 'position']).optional(),
  rules: z.string().default(''),
  assumption: z.string().default(''),
  start: z.enum(['auto', 'reset', 'zero', 'any']).default('auto'),
  reset: z.string().default(''),
  /** Without it they are compared for ever. Older sessions hold a `bound` that nobody asked for, which is not read. */
  stepLimit: z.number().optional(),
})
const faultSchema = z.object({ fault: z.object({ file: z.string().optional(), message: z.string() }) })
const schema = z.object({
  settings: settingsSchema,
  reference: fileSchema.optional(),
  submissions: z.array(z.union([fileSchema, faultSchema])),
  areFilesLeftOut: z.boolean(),
})
type Kept = z.infer<typeof schema>

const format: JsonFormat<Kept> = { name: 'clausework-marking', version: 1, schema }

const sizeOf = (files: readonly (Opening | undefined)[]): number =>
  files
    .flatMap((file) => (!file || 'fault' in file ? [] : [file, ...file.neighbours]))
    .reduce((sum, { content }) => sum + content.length, 0)

export interface Setup {
  settings: Kept['settings']
  reference: ShallowRef<OpenedFile | undefined>
  submissions: ShallowRef<Opening[]>
}

export function useSetup(tab: Tab<string>): Setup {
  const kept = tab.content ? readJsonDocument(format, tab) : undefined
  const settings = reactive(kept?.settings ?? settingsSchema.parse({}))
  const reference = shallowRef<OpenedFile | undefined>(kept?.reference && unpackFile(kept.reference))
  const submissions = shallowRef<Opening[]>(
    kept?.submissions.map((file) => ('fault' in file ? file : unpackFile(file))) ?? [],
  )
  if (kept?.areFilesLeftOut)
    useWorkspace().notify({ message: `The files of ${tab.name} were too large to keep; choose them again.` })

  watch([settings, reference, submissions], () => {
    const areFilesLeftOut = sizeOf([reference.value, ...submissions.value]) > MAX_KEPT_BYTES
    const [model, files] = areFilesLeftOut ? [undefined, []] : [reference.value, submissions.value]
    // There is no file to save this in, so it is never unsaved.
    tab.saved = tab.content = writeJsonDocument(format, {
      settings,
      reference: model && packFile(model),
      submissions: files.map((file) => ('fault' in file ? file : packFile(file))),
      areFilesLeftOut,
    })
  })
  return { settings, reference, submissions }
}
