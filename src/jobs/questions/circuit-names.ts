import { circuitsIn } from '../../problems/marking/chosen-circuit'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** The circuits that a file lets one choose from. */
export const job = defineJob(async ({ source }: Inputs['circuitNames']) => ({
  names: await circuitsIn(source),
}))
