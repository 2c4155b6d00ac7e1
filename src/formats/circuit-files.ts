// The file types that hold a circuit. Each reader is loaded when it is first needed.
import type { Drawing } from '../circuit/drawing/drawing'
import type { Netlist } from '../circuit/netlist'
import type { Fault } from '../fault'
import type { SourceFile } from './file'
import type * as Writers from './netlists/writers'

export interface Reading {
  neighbours?: readonly SourceFile[]
  circuit?: string
  warn(fault: Fault): void
}

type Reader<T> = (file: SourceFile, reading: Reading) => Promise<T>

export const drawingReaders: Record<string, Reader<Drawing>> = {
  cwc: async (file) =>
    (await import('./json-document')).readJsonDocument(
      (await import('./circuit-document')).circuitFormat,
      file,
    ),
  circ: async (file, { neighbours = [], warn }) =>
    (await import('./drawn/logisim-reader')).readLogisim(file, neighbours, warn),
  dig: async (file, { neighbours = [] }) =>
    (await import('./drawn/digital-reader')).readDigital(file, neighbours),
}

const readAiger: Reader<Netlist> = async (file) => (await import('./netlists/aiger-reader')).readAiger(file)

export const netlistReaders: Record<string, Reader<Netlist>> = {
  bench: async (file) => (await import('./netlists/bench-reader')).readBench(file),
  blif: async (file, { circuit }) => (await import('./netlists/blif-reader')).readBlif(file, circuit),
  v: async (file, { circuit }) => (await import('./netlists/verilog-reader')).readVerilog(file, circuit),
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
