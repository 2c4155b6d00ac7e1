import * as z from 'zod'
import type { Drawing } from '../../circuit/drawing/drawing'
import { findBug } from '../../circuit/drawing/find-bug'
import type { Reference } from '../../circuit/specification'
import { InputError } from '../../fault'
import { defineJob } from '../job'
import { sourceSchema } from '../source'
import { loadCircuit, referenceOf } from './load-circuit'

/** Where in the circuit `suspect` one change would make a document's comparison hold. */
export const job = defineJob({
  input: z.object({ source: sourceSchema, suspect: z.string() }),

  async run({ source, suspect }, context) {
    const loaded = await loadCircuit(source, context)
    function referenceIn(drawing: Drawing): Reference {
      const reference = referenceOf({ ...loaded, drawing })
      if (!reference) throw new InputError('choose what to compare the circuit with')
      return reference
    }
    if (!loaded.drawing) throw new InputError('finding the bug needs a drawing')
    return findBug(loaded.drawing, suspect, referenceIn, context.shouldStop)
  },
})
