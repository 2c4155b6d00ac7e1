import { sizeOf } from '../../csp/domain'
import { MAX_UNARY_SIZE } from '../../csp/tuning'
import { possibleValues } from '../../csp/possible'
import { inFile, InputError } from '../../fault'
import { shownValue } from '../../puzzles/translate'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { loadConstraints } from '../../problems/constraints/load-constraints'
import { typeOf } from '../../problems/type-of'

/** What is still open: the values that each variable has in some solution. Missing if it was stopped. */
export const job = defineJob(async ({ source }: Inputs['possible'], context) => {
  const { csp } = await loadConstraints(source, typeOf(source), context)
  const variables = csp.variables.filter(({ isHelper }) => !isHelper)
  const wide = variables.find(({ domain }) => sizeOf(domain) > MAX_UNARY_SIZE)
  if (wide)
    throw new InputError(`${wide.name} has too many values to try each one; the limit is ${MAX_UNARY_SIZE}`)
  const open = inFile(source.file.name, () => possibleValues(csp, variables, context.shouldStop))?.map(
    (values, place) => ({
      name: variables[place].name,
      values: values.map((value) => shownValue(variables[place], value)),
    }),
  )
  return { open }
})
