// The file types that hold a circuit. Each reader is loaded when it is first needed.
import type { Drawing } from '../circuit/drawing/drawing'
import type { Netlist } from '../circuit/netlist'
import type { Warn } from '../fault'
import type { SourceFile } from './file'
import type * as Writers from './netlists/writers'

type DrawingReader = (
  file: SourceFile,
  reading: { neighbours?: readonly SourceFile[]; circuit?: string },
) => Promise<Drawing>
type NetlistReader = (file: SourceFile, reading: { circuit?: string; warn: Warn }) => Promise<Netlist>

/** Other tools' drawings. Each circuit holds its own remarks, to be told when it is used. */
export const drawingReaders: Record<string, DrawingReader> = {
  circ: async (file, { neighbours = [], circuit }) =>
    (await import('./drawn/logisim-reader')).readLogisim(file, neighbours, circuit),
  dig: async (file, { neighbours = [] }) =>
    (await import('./drawn/digital-reader')).readDigital(file, neighbours),
}

const readAiger: NetlistReader = async (file, { warn }) =>
  (await import('./netlists/aiger-reader')).readAiger(file, warn)

export const netlistReaders: Record<string, NetlistReader> = {
  bench: async (file, { warn }) => (await import('./netlists/bench-reader')).readBench(file, warn),
  blif: async (file, { circuit, warn }) =>
    (await import('./netlists/blif-reader')).readBlif(file, warn, circuit),
  v: async (file, { circuit, warn }) =>
    (await import('./netlists/verilog-reader')).readVerilog(file, warn, circuit),
  aag: readAiger,
  aig: readAiger,
}

const writers = (): Promise<typeof Writers> => import('./netlists/writers')

export const netlistWriters: Record<string, (netlist: Netlist) => Promise<string | Uint8Array>> = {
  v: async (netlist) => (await writers()).writeVerilog(netlist),
  blif: async (netlist) => (await writers()).writeBlif(netlist),
  bench: async (netlist) => (await writers()).writeBench(netlist),
  aag: async (netlist) => (await writers()).writeAiger(netlist, false),
  aig: async (netlist) => (await writers()).writeAiger(netlist, true),
}
