import { unusedName, type Part } from '../../circuit/drawing/drawing'
import { isDisplay } from '../../circuit/drawing/ports'

/** Gives a name to pins that have none, and tells apart those that share one. Gives a remark for each of those. */
export function namePorts(parts: readonly Part[]): string[] {
  return (['input', 'output'] as const).flatMap((kind) => {
    const ports = parts.filter((part) => part.kind === kind)
    const renamed = name(ports, kind === 'input' ? 'in' : 'out', [])
    return renamed.map(
      ([old, { x, y, label }]) =>
        `the ${kind} at (${x}, ${y}) is called "${label}" here, since another is called "${old}"`,
    )
  })
}

/** Displays without a name are numbered as pins would be, unless they stand beside pins. */
export function nameDisplays(parts: readonly Part[]): void {
  const pins = parts.filter(({ kind }) => kind === 'output').map(({ label }) => label)
  const displays = parts.filter(isDisplay)
  const lamps = displays.filter(({ kind }) => kind !== 'probe')
  name(pins.length + lamps.length > 0 ? lamps : displays, pins.length > 0 ? 'display' : 'out', pins)
}

/** Gives the ports that lost their own name, with that name. */
function name(ports: readonly Part[], prefix: string, reserved: (string | undefined)[]): [string, Part][] {
  const given = new Set(ports.map(({ label }) => label))
  const taken = new Set(reserved)
  return ports.flatMap((port, index): [string, Part][] => {
    const { label: old } = port
    port.label = unusedName(
      old || `${prefix}${index}`,
      (wanted) => taken.has(wanted) || (wanted !== old && given.has(wanted)),
      '_',
    )
    taken.add(port.label)
    if (port.label !== old) port.madeUpLabel = port.label
    return old && old !== port.label ? [[old, port]] : []
  })
}
