// The inputs of a failing run, short enough for a row of a table.
import type { CircuitVerdict } from '../circuit/verdict'
import type { PlainNumber, PlainTrace } from '../circuit/traces'

/** A value that holds for this many steps is written once, with their number. */
const MIN_REPEATS = 10
/** The values of an input are cut off after this many characters. */
const MAX_LENGTH = 400

/** `1011` for a bit, `3 0 12` for a bus, and `0 (1 for 60 steps)` where a value holds for long. */
function writeValues(values: readonly PlainNumber[], isBus: boolean): string {
  let text = ''
  for (let from = 0, to = 0; from < values.length && text.length <= MAX_LENGTH; from = to) {
    while (values[to] === values[from]) to++
    const count = to - from
    text +=
      count >= MIN_REPEATS
        ? ` (${values[from]} for ${count} steps) `
        : `${values[from]}${isBus ? ' ' : ''}`.repeat(count)
    if (text.length > MAX_LENGTH && to < values.length) text += ' …'
  }
  return text.replace(/ +/g, ' ').trim()
}

/** ", counting the reset as step 0", to follow the number of a step. Empty without a reset. */
export const countingReset = ({ afterReset, model }: CircuitVerdict): string =>
  afterReset ? `, counting the reset as ${model === 'finer' ? 'steps 0 to 2' : 'step 0'}` : ''

/** With flip-flops, each input has its values from step 0 on. */
export function describeRun({ frames }: PlainTrace, comparison: CircuitVerdict): string {
  const names = Object.keys(frames[0])
  const on = (inputs: string): string => inputs && `on ${inputs}`
  if (!comparison.isSequential) return on(names.map((name) => `${name}=${frames[0][name]}`).join(' '))
  const inputs = names.map((name) => {
    const values = frames.map((frame) => frame[name])
    return `${name} = ${writeValues(values, comparison.widths[name] > 1)}`
  })
  return [`at step ${frames.length - 1}${countingReset(comparison)}`, on(inputs.join(', '))]
    .filter(Boolean)
    .join(', ')
}
