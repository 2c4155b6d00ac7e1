import * as z from 'zod'
import { forms, type Puzzle } from '../puzzles/forms'
import type { JsonFormat } from './json-document'

type Options = Parameters<typeof z.discriminatedUnion>[1]

export const puzzleFormat: JsonFormat<Puzzle> = {
  name: 'clausework-puzzle',
  version: 1,
  schema: z.discriminatedUnion(
    'form',
    Object.values(forms).map(({ schema }) => schema) as unknown as Options,
  ) as z.ZodType as z.ZodType<Puzzle>,
}
