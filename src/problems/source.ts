import * as z from 'zod'
import { encodingNames } from '../csp/encodings/names'
import type { SourceFile } from '../formats/file'

export const sourceFileSchema: z.ZodType<SourceFile> = z.object({
  name: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array)]),
})

/**
 * What is asked of a `.logic` text.
 * - `lines`: the lines alone. So is no question at all, which remarks on a goal that it leaves out.
 * - `goal`: the goal alone.
 * - `argument`: the lines and, if there is a goal, its negation.
 * - `refute`: the same, but with no goal the negation of the lines.
 * - `differ`: that two lines disagree.
 */
const logicQuestion = z.enum(['lines', 'goal', 'argument', 'refute', 'differ'])

export type LogicQuestion = z.infer<typeof logicQuestion>

const cellTest = z.object({
  cell: z.string(),
  value: z.union([z.boolean(), z.number(), z.string()]),
  isBarred: z.boolean().optional(),
})

export type CellTest = z.infer<typeof cellTest>

const focus = z.object({
  /** A solution has to pass all of them, or with `needsAny` one. */
  tests: z.array(cellTest),
  needsAny: z.boolean().optional(),
  /** The cells that tell solutions apart, if not all do. */
  by: z.array(z.string()).optional(),
})

export type Focus = z.infer<typeof focus>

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
  /** Reads DIMACS whose header disagrees with its clauses. */
  ignoresHeader: z.boolean().optional(),
  /** Tells a MiniZinc model's solutions apart only by what it prints, as MiniZinc does. They then have no values. */
  isAsPrinted: z.boolean().optional(),
  /** Asks a MiniZinc model to remember where each constraint came from, which slows its compiler. */
  withOrigins: z.boolean().optional(),
  question: logicQuestion.optional(),
  /** Which solutions are counted, listed and drawn. */
  focus: focus.optional(),
})

/**
 * What a job is about: a file and how to read it. The window sends a document as the file that it
 * would save, so its answers are the command line's.
 */
export type Source = z.infer<typeof sourceSchema>
