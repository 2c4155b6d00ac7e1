// The JSON that Yosys writes of a flattened design, indexed by bit.
import type { Bit } from '../../../circuit/netlist'
import type { Place } from '../../../fault'
import type { Project } from './project'
import { placeNamedIn } from './yosys-log'

/** The attribute of the module that is the circuit. */
export const TOP = 'clausework_top'
/** The type of the cell that stands for an assignment. Yosys does not know it, and so leaves it be. */
export const ASSIGNMENT = 'clausework_assignment'
/** Every bit of a memory becomes a flip-flop. */
export const MAX_MEMORY_WORDS = 1024

/** A number names one bit of a net. */
export type NetBit = number | '0' | '1' | 'x' | 'z'

type Attributes = Record<string, string | undefined>

interface Vector {
  /** Least significant first. */
  bits: NetBit[]
  offset?: number
  /** It is declared as `[low:high]`. */
  upto?: 1
}

export interface DesignPort extends Vector {
  direction: 'input' | 'output' | 'inout'
}

interface Net extends Vector {
  hide_name: Bit
  attributes: Attributes
}

export interface Cell {
  type: string
  /** Numbers are written in binary. */
  parameters: Record<string, string>
  attributes: Attributes
  port_directions?: Record<string, string>
  connections: Record<string, NetBit[]>
}

interface Module {
  attributes: Attributes
  ports: Record<string, DesignPort>
  cells: Record<string, Cell>
  netnames: Record<string, Net>
}

/** The number by which each bit is known, unless it is a plain net of one bit. */
export function indicesOf({ bits, offset = 0, upto }: Vector): number[] | undefined {
  if (bits.length === 1 && offset === 0) return undefined
  return bits.map((_, place) => offset + (upto ? bits.length - 1 - place : place))
}

export class FlatDesign {
  readonly ports: [string, DesignPort][]
  readonly cells: Cell[]
  private readonly drivers = new Map<NetBit, Cell[]>()
  private readonly nets = new Map<NetBit, { name: string; net: Net; place: number }>()
  private readonly starts = new Map<NetBit, Bit>()

  constructor(
    json: string,
    private readonly project: Project,
  ) {
    const { modules } = JSON.parse(json) as { modules: Record<string, Module> }
    const [top] = Object.values(modules).filter(({ attributes }) => attributes.top)
    this.ports = Object.entries(top.ports)
    this.cells = Object.values(top.cells)
    for (const cell of this.cells) {
      for (const [pin, bits] of Object.entries(cell.connections)) {
        if (cell.type === ASSIGNMENT ? pin !== 'Y' : cell.port_directions?.[pin] === 'input') continue
        for (const bit of bits) this.drivers.set(bit, [...this.driversOf(bit), cell])
      }
    }
    for (const [name, net] of Object.entries(top.netnames)) {
      net.bits.forEach((bit, place) => {
        if (this.nets.get(bit)?.net.hide_name !== 0) this.nets.set(bit, { name, net, place })
        const start = net.attributes.init?.at(-1 - place)
        if (start === '0' || start === '1') this.starts.set(bit, start === '1' ? 1 : 0)
      })
    }
  }

  driversOf(bit: NetBit): Cell[] {
    return this.drivers.get(bit) ?? []
  }

  startOf(bit: NetBit): Bit | undefined {
    return this.starts.get(bit)
  }

  /** As the gate-level reader names it: `adder/carry[2]`. A net that Yosys made up has no name. */
  nameOf(bit: NetBit): string | undefined {
    const { name, net, place = 0 } = this.nets.get(bit) ?? {}
    if (!net || net.hide_name) return undefined
    const path = net.attributes.hdlname?.replaceAll(' ', '/') ?? name
    const index = indicesOf(net)?.[place]
    return index === undefined ? path : `${path}[${index}]`
  }

  /** Where a net is declared, or else the statement that it comes of. */
  placeOfBit(bit: NetBit): Place | undefined {
    return placeNamedIn(this.nets.get(bit)?.net.attributes.src ?? '', this.project)
  }

  placeOf({ attributes, connections }: Cell): Place | undefined {
    return placeNamedIn(attributes.src ?? '', this.project) ?? this.placeOfBit(connections.Y?.[0])
  }
}
