import type { Drawing } from '@engine/circuit/drawing/drawing'
import type { Netlist } from '@engine/circuit/netlist'
import { circuitFormat } from '@engine/formats/own/circuit-format'
import { describeFault, InputError } from '@engine/fault'
import { readJsonDocument, writeJsonDocument } from '@engine/formats/own/json-document'
import { drawn } from './drawings'
import { ask } from './jobs'

export const sourceOf = (name: string, content: string, more: object = {}) => ({
  file: { name, content },
  ...more,
})
export const saved = (drawing: Drawing) => sourceOf('a.cwc', writeJsonDocument(circuitFormat, drawing))
export const opened = (content: string) => readJsonDocument(circuitFormat, { name: 'a.cwc', content })

/** The heading and the last column of a file's truth table, and its remarks. */
export async function tabled(source) {
  const { events, warnings } = await ask('table', { source })
  const [heading, ...rows] = events.join('').trim().split(/\r?\n/)
  return {
    heading,
    column: rows.map((row) => row.split(',').at(-1)).join(''),
    remarks: warnings.map(describeFault),
  }
}

export async function compared(source, other?, options: object = {}) {
  const { result, warnings } = await ask('compare', { source, other, bound: 6, ...options })
  return { ...result, remarks: warnings.map(describeFault) }
}

export async function certified(a: Netlist, b: Netlist) {
  const source = saved({ circuits: [drawn(a, 'A'), drawn(b, 'B')], main: 'A', other: 'B', check: {} })
  return (await ask('certify', { source })).result
}

/** The words of a refusal, or else the result. */
export const orRefusal = <Result>(asked: Promise<Result>) =>
  asked.catch((error) => (error instanceof InputError ? error.message : Promise.reject(error)))
