import * as z from 'zod'
import { encodingNames } from '../csp/encodings/names'
import type { SourceFile } from '../formats/file'

export const sourceFileSchema: z.ZodType<SourceFile> = z.object({
  name: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array)]),
})

export const sourceSchema = z.object({
  file: sourceFileSchema,
  /** Data files that go with it, such as a MiniZinc model's. */
  data: z.array(sourceFileSchema).optional(),
  /** Files that it refers to, named by their path from its folder. */
  neighbours: z.array(sourceFileSchema).optional(),
  /** The file's type, if not the one that its extension says. */
  format: z.string().optional(),
  encoding: z.enum(encodingNames).optional(),
  colours: z.int().positive().optional(),
  /** Which circuit, in a file that holds several. */
  circuit: z.string().optional(),
  /** Which of a circuit's outputs is asked about. */
  signal: z.string().optional(),
  /** Asks a MiniZinc model to remember where each constraint came from, which slows its compiler. */
  withOrigins: z.boolean().optional(),
  /** Which question to turn into clauses, for a file type that can pose several. */
  question: z.string().optional(),
})

/**
 * What a job is about: a file and how to read it. The window sends a document as the file that it
 * would save, so its answers are the command line's.
 */
export type Source = z.infer<typeof sourceSchema>
