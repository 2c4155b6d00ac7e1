import type { Drawing } from '../../circuit/drawing/drawing'
import { findBug } from '../../circuit/drawing/find-bug'
import type { Reference } from '../../circuit/specification'
import { InputError } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { chooseCircuit, referenceOf } from '../../problems/circuit/drawn-circuit'
import { loadCircuit } from '../../problems/circuit/load-circuit'

/** Where in the circuit called `suspect` one change would make a document's comparison hold. */
export const job = defineJob(async ({ source, suspect }: Inputs['findBug'], context) => {
  // The comparison's own verdict has told the remarks.
  const loaded = await loadCircuit(source, { ...context, warn() {} })
  function referenceIn(drawing: Drawing): Reference {
    const reference = referenceOf({ ...loaded, drawing })
    if (!reference) throw new InputError('choose what to compare the circuit with')
    return reference
  }
  if (!loaded.drawing) throw new InputError('finding the bug needs a drawing')
  return findBug(loaded.drawing, chooseCircuit(loaded.drawing, suspect), referenceIn, context.shouldStop)
})
