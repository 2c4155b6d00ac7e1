import { inFile } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { Workspace } from '../../problems/minizinc/workspace'

/** The parameters of a MiniZinc model that still need a value. */
export const job = defineJob(async ({ source }: Inputs['parameters'], context) => {
  const compiler = await context.services.miniZinc()
  return inFile(source.file.name, () => new Workspace(compiler, source, context).missingParameters())
})
