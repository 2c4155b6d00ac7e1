import { parse } from 'jsonc-parser'
import * as z from 'zod'
import { NewerFormatError, readJsonDocument, writeJsonDocument, type JsonFormat } from '@engine/window/files'

const fileSchema = z.object({ name: z.string(), content: z.string() })

/** Its content is the text that it would be saved as. */
const tabSchema = fileSchema.extend({
  /** "Check many" has no file, whose name would tell its kind. */
  isBatch: z.boolean().optional(),
  isUnsaved: z.boolean(),
  place: z.object({ path: z.string(), digest: z.string() }).optional(),
  neighbours: z.array(fileSchema),
  /** It was too large to keep, so `content` is empty. */
  isLeftOut: z.boolean().optional(),
  /** A model's data: the place of another tab in the list, and the values typed for its parameters. */
  dataTab: z.int().optional(),
  parameters: z.record(z.string(), z.string()).optional(),
  /** Why it is not to be solved again unasked: it was at work, or was being held back for that already. */
  risk: z.enum(['busy', 'held']).optional(),
})

export type StoredTab = z.infer<typeof tabSchema>

export interface Session<Entry = StoredTab> {
  tabs: Entry[]
  /** -1 for the start page. */
  active: number
}

const sessionFormat: JsonFormat<Session> = {
  name: 'clausework-session',
  version: 1,
  schema: z.object({ tabs: z.array(tabSchema), active: z.int() }),
}

export const writeSession = (session: Session): string => writeJsonDocument(sessionFormat, session)

/** Of a damaged session, each tab that is whole; the others are undefined. Throws only for a newer format. */
export function readSession(content: string): Session<StoredTab | undefined> & { isDamaged: boolean } {
  try {
    return { ...readJsonDocument(sessionFormat, { name: 'session', content }), isDamaged: false }
  } catch (error) {
    if (error instanceof NewerFormatError) throw error
    return { tabs: salvage(content).map((tab) => tabSchema.safeParse(tab).data), active: 0, isDamaged: true }
  }
}

function salvage(content: string): unknown[] {
  try {
    const { tabs } = Object(parse(content)) as { tabs?: unknown }
    return Array.isArray(tabs) ? tabs : []
  } catch {
    return [] // It is nested too deeply for the lenient parser.
  }
}
