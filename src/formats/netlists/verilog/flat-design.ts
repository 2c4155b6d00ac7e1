// The JSON that Yosys writes of a flattened design, indexed by bit.
import type { Bit } from '../../../circuit/netlist'
import type { Place } from '../../../fault'
import type { Project } from './project'
import { placeNamedIn, placesNamedIn } from './yosys-log'

/** The attribute of the module that is the circuit. */
export const TOP = 'clausework_top'
/** The type of the cell that stands for an assignment. Yosys does not know it, and so leaves it be. */
export const ASSIGNMENT = 'clausework_assignment'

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

/** `adder/carry[2]` is a bit of `carry`. */
export const variableOf = (name: string): string => name.replace(/^.*[/.]|\[[^/.]*$/g, '')

export const numberOf = ({ parameters }: Cell, name: string): number => parseInt(parameters[name], 2)

export const memoryName = ({ parameters, attributes }: Cell): string =>
  attributes.hdlname?.replaceAll(' ', '/') ?? parameters.MEMID.slice(1)

export class FlatDesign {
  readonly ports: [string, DesignPort][]
  readonly cells: Cell[]
  private readonly declarations: { name: string; places: Place[] }[]
  private readonly drivers = new Map<NetBit, Cell[]>()
  private readonly readBits = new Set<NetBit>()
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
    const written = this.cells.filter((cell) => cell.type === '$mem_v2' && numberOf(cell, 'WR_PORTS') > 0)
    this.declarations = [
      ...Object.entries(top.netnames).flatMap(([name, net]) => (net.hide_name ? [] : { name, ...net })),
      ...written.map((cell) => ({ name: memoryName(cell), ...cell })),
    ].map(({ name, attributes }) => ({
      name: variableOf(name),
      places: placesNamedIn(attributes.src ?? '', project),
    }))
    for (const cell of this.cells) {
      for (const [pin, bits] of Object.entries(cell.connections)) {
        const isInput = cell.type === ASSIGNMENT ? pin !== 'Y' : cell.port_directions?.[pin] === 'input'
        for (const bit of bits) {
          if (isInput) this.readBits.add(bit)
          else this.drivers.set(bit, [...this.driversOf(bit), cell])
        }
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

  /** By a cell, or as an output. */
  isRead(bit: NetBit): boolean {
    return (
      this.readBits.has(bit) ||
      this.ports.some(([, port]) => port.direction === 'output' && port.bits.includes(bit))
    )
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

  /** The nets and written memories of the module that starts at a place, as the module itself calls them. */
  namesDeclared({ file, line: first = 0 }: Place, lastLine: number): Set<string> {
    const own = this.declarations.filter(({ places }) =>
      places.some(({ file: other, line = 0 }) => other === file && line >= first && line <= lastLine),
    )
    return new Set(own.map(({ name }) => name))
  }

  /** Where the block stands that makes each bit of a register, by the name of the bit. */
  placesOfRegisters(): Map<string | undefined, Place | undefined> {
    const stores = this.cells.filter(({ connections }) => connections.Q)
    return new Map(stores.map((cell) => [this.nameOf(cell.connections.Q[0]), this.placeOf(cell)]))
  }

  /** Where a net is declared, or else the statement that it comes of. */
  placeOfBit(bit: NetBit): Place | undefined {
    return placeNamedIn(this.nets.get(bit)?.net.attributes.src ?? '', this.project)
  }

  placeOf({ attributes, connections }: Cell): Place | undefined {
    return placeNamedIn(attributes.src ?? '', this.project) ?? this.placeOfBit(connections.Y?.[0])
  }
}
