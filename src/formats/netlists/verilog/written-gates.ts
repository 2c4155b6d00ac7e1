// Yosys makes several cells of one `nand`, and many of one `+`. Their places in the text tell what was written.
import type { LogicKind, WrittenPart } from '../../../circuit/netlist'
import type { Cell, FlatDesign, NetBit } from './flat-design'

const WIDE: Record<string, { plain: LogicKind; inverted: LogicKind } | undefined> = {
  $_AND_: { plain: 'and', inverted: 'nand' },
  $_OR_: { plain: 'or', inverted: 'nor' },
  $_XOR_: { plain: 'xor', inverted: 'xnor' },
}

const LONE: Record<string, string | undefined> = {
  $_NOT_: 'not',
  $_XNOR_: 'xnor',
  $_NAND_: 'nand',
  $_NOR_: 'nor',
}

const spanOf = ({ attributes }: Cell): string => attributes.src ?? ''

/** The inverter of a `nand`, like the multiplexer of a `bufif1`, has no place of its own. */
const isPlaceless = (cell: Cell): boolean => spanOf(cell).includes(':0.0-0.0')

const isChoice = ({ type }: Cell): boolean => type === '$mux' || type === '$_MUX_'

/** The cells of one operator share its span, but for the part that lies in Yosys's own library. */
const operatorOf = (cell: Cell): string => spanOf(cell).replace(/\|?[^|]*techmap\.v[^|]*/g, '')

export class WrittenGates {
  /** The operators that are more than a gate for each bit. The cells of a `*` have lost their span. */
  private readonly compound = new Set([''])
  private readonly counted = new Set<string>()

  constructor(private readonly design: FlatDesign) {
    const types = new Map<string, string>()
    for (const cell of design.cells.filter((own) => own.type.startsWith('$') && own.connections.Y)) {
      const operator = operatorOf(cell)
      if (isPlaceless(cell) || isChoice(cell)) continue
      const isMixed = (types.get(operator) ?? cell.type) !== cell.type
      if (isMixed || operator !== spanOf(cell) || !cell.type.startsWith('$_')) this.compound.add(operator)
      types.set(operator, cell.type)
    }
  }

  /** The one gate, of any number of inputs, that ends in this cell. It takes one round in a loop, as it does without Yosys. */
  wideGateAt(cell: Cell): { kind: LogicKind; inputs: NetBit[] } | undefined {
    const inner =
      cell.type === '$_NOT_' && isPlaceless(cell) ? this.hiddenDriver(cell.connections.A[0]) : cell
    const kinds = inner && WIDE[inner.type]
    if (!inner || !kinds || this.compound.has(operatorOf(inner))) return undefined
    const inputs: NetBit[] = []
    const chain = [inner]
    for (const { connections } of chain) {
      for (const bit of [connections.A[0], connections.B[0]]) {
        const earlier = this.hiddenDriver(bit)
        const isSameGate = earlier?.type === inner.type && spanOf(earlier) === spanOf(inner)
        if (isSameGate && !chain.includes(earlier)) chain.push(earlier)
        else inputs.push(bit)
      }
    }
    return { kind: inner === cell ? kinds.plain : kinds.inverted, inputs }
  }

  /** What a cell counts as. An operator counts at the first of its cells that is asked about. */
  partAt(cell: Cell, label: string): WrittenPart | undefined {
    const { A, B, Y } = cell.connections
    if (!Y || cell.type === '$_BUF_') return undefined
    const operator = operatorOf(cell)
    if (this.compound.has(operator)) {
      const isNew = !this.counted.has(operator)
      this.counted.add(operator)
      return isNew ? { kind: 'operator' } : undefined
    }
    if (isChoice(cell)) return { kind: [...A, ...B].includes('z') ? 'driver' : 'multiplexer' }
    if (cell.type === '$_TBUF_') return { kind: 'driver' }
    const kind = this.wideGateAt(cell)?.kind ?? LONE[cell.type]
    return kind ? { kind, label } : { kind: 'operator' }
  }

  /** The cell that drives a net which Yosys made up. */
  private hiddenDriver(bit: NetBit): Cell | undefined {
    const drivers = this.design.driversOf(bit)
    return drivers.length === 1 && this.design.nameOf(bit) === undefined ? drivers[0] : undefined
  }
}
