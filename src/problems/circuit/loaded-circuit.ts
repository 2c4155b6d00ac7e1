import type { Drawing } from '../../circuit/drawing/drawing'
import type { Netlist } from '../../circuit/netlist'
import type { CheckSettings } from '../../circuit/settings'
import type { Warn } from '../../fault'

export interface LoadedCircuit {
  netlist: Netlist
  settings: CheckSettings
  drawing?: Drawing
  /** For remarks on this file. */
  warn: Warn
}
