import * as z from 'zod'
import { formOf, forms, type Puzzle } from '../../puzzles/forms'
import { resolved } from '../../puzzles/resolve'
import type { JsonFormat } from './json-document'
import { fromVersion1 } from './puzzle-version-1'

type Options = Parameters<typeof z.discriminatedUnion>[1]

const anyForm = z.discriminatedUnion(
  'form',
  Object.values(forms).map(({ schema }) => schema) as unknown as Options,
) as z.ZodType as z.ZodType<Puzzle>

const schema = anyForm.transform((puzzle) => resolved(formOf(puzzle), puzzle))

export const puzzleFormat: JsonFormat<Puzzle> = {
  name: 'clausework-puzzle',
  version: 2,
  schema,
  migrations: { 1: fromVersion1(schema) },
}
