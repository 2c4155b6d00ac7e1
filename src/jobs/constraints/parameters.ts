import { inFile } from '../../fault'
import type { Inputs } from '../inputs'
import { defineJob } from '../job'
import { Workspace } from './minizinc-compile'

/** The parameters of a MiniZinc model that still need a value. */
export const job = defineJob(async ({ source }: Inputs['parameters'], context) => {
  const compiler = await context.services.miniZinc()
  return inFile(source.file.name, () => new Workspace(compiler, source, context).missingParameters())
})
