import * as z from 'zod'
import type { JsonFormat } from '@engine/formats/json-document'

const fileSchema = z.object({ name: z.string(), content: z.string() })

const schema = z.object({
  /** Each holds the text that it would be saved as. */
  tabs: z.array(
    fileSchema.extend({
      isUnsaved: z.boolean(),
      place: z.object({ path: z.string(), digest: z.string() }).optional(),
      neighbours: z.array(fileSchema),
    }),
  ),
  /** -1 for the start page. */
  active: z.int(),
})

export type Session = z.infer<typeof schema>

export const sessionFormat: JsonFormat<Session> = { name: 'clausework-session', version: 1, schema }
