// The outputs that the user has called bad. That changes how an answer reads, never what it is.
import type { PortRef } from './check'
import { sheetOf, type Drawing } from './drawing'
import { findByName, portsOf } from './ports'

/** The output of the main circuit that has this name, or a bit of this name. */
export function outputNamed(drawing: Drawing, name: string): PortRef | undefined {
  const found = findByName(portsOf(sheetOf(drawing, drawing.main), 'output'), name)
  return found && { circuit: drawing.main, port: found.port }
}

export const isSamePort = (a: PortRef, b: PortRef): boolean => a.circuit === b.circuit && a.port === b.port

export function isCalledBad(drawing: Drawing, name: string): boolean {
  const output = outputNamed(drawing, name)
  return !!output && !!drawing.check.bad?.some((other) => isSamePort(other, output))
}
