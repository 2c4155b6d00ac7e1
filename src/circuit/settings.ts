/** How a circuit is checked. Ports go by their names here, and bits by names such as `sum[3]`. */
export interface CheckSettings {
  /** A formula for some of the output bits; the others are not checked. */
  formulas?: OutputFormula[]
  table?: TruthTable
  /** How the ports that are not paired by hand find their partners; by name unless given. */
  match?: 'name' | 'position'
  inputPairs?: Pair[]
  outputPairs?: Pair[]
  /** A formula over the inputs. Those that make it false never occur. */
  assumption?: string
  /** The output or bit that is asked about: when is it 1? */
  signal?: string
  /** A formula over the ports and flip-flops that should always hold. It is asked about in place of the signal. */
  property?: string
  /** The last frame that is checked in a circuit with flip-flops. Without one, all are. */
  bound?: number
}

export interface OutputFormula {
  /** A port, one of its bits, a slice such as `s[3:0]`, or several of these in braces. */
  output: string
  formula: string
}

/** Two ports, or two bits, that the user has paired. */
export interface Pair {
  a: string
  b: string
  /** They had one name until one was renamed. That pairs them only while neither finds a partner by name. */
  fromRename?: boolean
}

/**
 * A row has a cell for each input, then for each output: a number, `x` for "any", or binary digits
 * and `x`s after `0b`. The outputs are free on any input that no row covers.
 */
export interface TruthTable {
  inputs: string[]
  outputs: string[]
  rows: string[][]
}
