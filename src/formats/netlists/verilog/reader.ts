import type { Netlist } from '../../../circuit/netlist'
import type { Fault, Warn } from '../../../fault'
import { baseName, type SourceFile } from '../../file'
import type { Surroundings } from '../surroundings'
import { readGateLevel } from './gate-level'
import { outlineOf } from './outline'
import { projectOf, usedText } from './project'
import { BeyondGateLevel } from './tokens'

/** Gate-level Verilog is read as it stands. Anything more is synthesised by Yosys, which is slow to start. */
export async function readVerilog(
  file: SourceFile,
  warn: Warn,
  circuit: string | undefined,
  surroundings: Surroundings,
): Promise<Netlist> {
  const main = outlineOf(file, baseName(file.name))
  if (main.modules.length === 0) return readGateLevel(file, warn, circuit)
  const project = projectOf(main, surroundings.neighbours, circuit, warn)
  try {
    const remarks: Fault[] = []
    const used = { name: file.name, content: usedText(project, main) }
    const netlist = readGateLevel(used, (remark) => remarks.push(remark), project.top)
    remarks.forEach((remark) => warn(remark))
    return netlist
  } catch (error) {
    if (!(error instanceof BeyondGateLevel)) throw error
    return (await import('./synthesise')).synthesise(project, warn, surroundings)
  }
}
