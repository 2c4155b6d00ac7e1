import * as z from 'zod'
import { inFile } from '../../fault'
import { defineJob } from '../job'
import { sourceSchema } from '../source'
import { Workspace } from './minizinc-compile'

/** The parameters of a MiniZinc model that still need a value. */
export const job = defineJob({
  input: z.object({ source: sourceSchema }),

  async run({ source }, { services, shouldStop }) {
    const compiler = await services.miniZinc()
    return inFile(source.file.name, () => new Workspace(compiler, source, shouldStop).missingParameters())
  },
})
