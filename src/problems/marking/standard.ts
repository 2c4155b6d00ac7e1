// What submissions are marked against.
import { readingOf } from '../../circuit/formula-readings'
import type { Vectors } from '../../circuit/marking/vectors'
import type { Reset } from '../../circuit/reset'
import type { OutputFormula, TruthTable } from '../../circuit/settings'
import { tableAsCircuit } from '../../circuit/specification'
import { inFileLater, InputError, type Warn } from '../../fault'
import { readTableFile, tableExtensions } from '../../formats/vectors/table-file'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import { formatOf } from '../type-of'
import { circuitsIn, loadChosen } from './chosen-circuit'

export type Specification = { table: TruthTable } | { formulas: OutputFormula[] }
export interface ModelCircuit {
  circuit: LoadedCircuit
  assumption?: string
  /** Every run begins with it. */
  reset?: Reset
}
export type Standard = Specification | { vectors: Vectors } | ModelCircuit

/** With `usesTests`, a file of Digital stands for the test cases in it, not for its circuit. */
export function loadStandard(source: Source, usesTests: boolean, context: LoadContext): Promise<Standard> {
  const { file } = source
  const format = formatOf(source)
  return inFileLater(file.name, async () => {
    if (usesTests) {
      if (format !== 'dig') throw new InputError('only a file of Digital (.dig) has test cases inside')
      const { readDigitalTests } = await import('../../formats/vectors/digital-tests')
      return { vectors: readDigitalTests(file, context.warn) }
    }
    if (format === 'logic')
      return {
        formulas: (await import('../../formats/vectors/formula-file')).readFormulaFile(file, context.warn),
      }
    if (!tableExtensions.includes(format))
      return { circuit: await loadChosen(source, await circuitsIn(source), context) }
    const read = readTableFile(file, format)
    // A bad cell is the reference's fault, and must not be laid at each submission's door.
    if ('table' in read) tableAsCircuit(read.table)
    return read
  })
}

/** A fault in the assumption is found here, so that it is not laid at each submission's door. */
export function assuming(standard: Standard, assumption: string | undefined, warn: Warn): Standard {
  if (!assumption?.trim()) return standard
  if (!('circuit' in standard))
    throw new InputError('an assumption needs a circuit as the reference; a table can leave the rows out')
  try {
    const reading = readingOf('assumption', assumption, standard.circuit.netlist)
    if (reading) warn({ message: `the assumption is ${reading}` })
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`in the assumption, ${error.message}`, { span: error.place.span })
      : error
  }
  return { ...standard, assumption }
}
