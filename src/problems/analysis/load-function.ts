// Any combinational circuit, text of formulas or truth table, as the function that it computes.
import { functionOf, type BooleanFunction } from '../../circuit/analysis/boolean-function'
import { byInputOrder, needsDefinitions, readDefinitions } from '../../circuit/analysis/definitions'
import { NetlistBuilder } from '../../circuit/builder'
import { addInputs } from '../../circuit/miter'
import { withBadAsOutputs, withoutExtras } from '../../circuit/outputs'
import { tableAsCircuit } from '../../circuit/specification'
import { inFileLater, InputError, type Warn } from '../../fault'
import type { SourceFile } from '../../formats/file'
import { readText } from '../../formats/text'
import { readFormulaText } from '../../formats/vectors/formula-file'
import { readTableFile, tableExtensions } from '../../formats/vectors/table-file'
import { loadCircuit } from '../circuit/load-circuit'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import type { LoadContext } from '../load-context'
import { logicAsCircuit } from '../logic/logic-problem'
import type { Source } from '../source'
import { formatOf } from '../type-of'

const DEFINES_OUTPUT = /^[ \t]*(?:[\p{L}\p{M}\p{N}_]+(?:\[[\d:]+\])?|\{[^{}]*\})[ \t]*=(?![>=])/mu

export function loadFunction(source: Source, context: LoadContext): Promise<BooleanFunction> {
  const { file } = source
  const format = formatOf(source)
  return inFileLater(file.name, async () => {
    const isText = format === 'logic' || format === 'txt'
    if (isText && needsDefinitions(readText(file))) return readDefinitions(readText(file))
    if (format === 'logic') return functionOfFormulas(file, context.warn)
    if (tableExtensions.includes(format)) return functionOfTable(file, format, context.warn)
    return functionOfCircuit(await loadCircuit(source, context))
  })
}

/** The rows are numbered as a textbook would, whichever input is mentioned first. */
function functionOfFormulas(file: SourceFile, warn: Warn): BooleanFunction {
  const netlist = DEFINES_OUTPUT.test(readText(file))
    ? readFormulaText(readText(file), (remark) => warn({ ...remark, file: file.name })).netlist
    : logicAsCircuit(file, warn)
  const inputs = netlist.inputs.toSorted((a, b) => byInputOrder(a.name, b.name))
  return functionOf({ netlist: { ...netlist, inputs } })
}

function functionOfTable(file: SourceFile, format: string, warn: Warn): BooleanFunction {
  const read = readTableFile(file, format)
  if (!('table' in read))
    throw new InputError('the first line names the inputs, then | and the outputs, as in "a b | y"')
  const reference = tableAsCircuit(read.table)
  for (const message of reference.remarks ?? []) warn({ file: file.name, message })
  return functionOf(reference)
}

/** The inputs that the document assumes never to occur are don't-cares. */
function functionOfCircuit({ netlist: whole, settings, warn }: LoadedCircuit): BooleanFunction {
  const netlist = whole.outputs.length > 0 ? withoutExtras(whole, warn) : withBadAsOutputs(whole)
  const own = functionOf({ netlist })
  if (!settings.assumption?.trim()) return own
  warn({ message: 'the rows that the assumption rules out are taken as don’t-cares' })
  const builder = new NetlistBuilder(netlist.name)
  const copies = builder.embed(netlist, addInputs(builder, netlist, settings))
  for (const port of netlist.outputs)
    builder.output(
      port.name,
      port.bits.map((bit) => copies[bit]),
      { indices: port.indices },
    )
  return functionOf({ netlist: builder.build() })
}
