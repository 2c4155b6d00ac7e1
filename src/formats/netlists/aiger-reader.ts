import { MAX_GATES } from '../../circuit/builder'
import type { Netlist, Signal } from '../../circuit/netlist'
import { InputError, type Warn } from '../../fault'
import { formatNumber } from '../../words'
import { readBytes } from '../bytes'
import { stemOf, type SourceFile } from '../file'
import { Ledger } from '../ledger'
import { readText } from '../text'
import { LocatedBuilder } from './named-nets'

const NEWLINE = 10

/** Reads AIGER 1.9, as text or binary. The header says which, whatever the extension. */
export function readAiger(file: SourceFile, warn: Warn): Netlist {
  const raw = readBytes(file)
  const isBinary = String.fromCharCode(...raw.subarray(0, 4)) === 'aig '
  const input = new Cursor(isBinary ? raw : new TextEncoder().encode(readText(file)))
  const [mark, ...sizes] = input.words()
  if ((mark !== 'aag' && !isBinary) || sizes.length < 5 || sizes.length > 9)
    throw input.error('expected the header "aag M I L O A"')
  const [
    maxVariable,
    inputCount,
    latchCount,
    outputCount,
    andCount,
    badCount = 0,
    constraintCount = 0,
    ...liveness
  ] = input.checked(sizes)
  if (liveness.some((count) => count > 0))
    throw input.error('justice and fairness properties are not supported')
  if (maxVariable > MAX_GATES)
    throw input.error(`the header declares more than the limit of ${formatNumber(MAX_GATES)} variables`)
  const defined = inputCount + latchCount + andCount
  if (isBinary ? defined !== maxVariable : defined > maxVariable)
    throw input.error('the header does not add up: M must cover I + L + A')

  function rows(
    count: number,
    least: number,
    most: number,
    implicitFrom?: number,
  ): { line: number; literals: number[] }[] {
    const found = []
    for (let i = 0; i < count; i++) {
      const implicit = isBinary && implicitFrom !== undefined ? [2 * (implicitFrom + i)] : []
      const literals = [...implicit, ...(implicit.length === most ? [] : input.checked(input.words()))]
      if (literals.length < least || literals.length > most)
        throw input.error(`expected ${least} numbers here, as the header says`)
      if (literals.some((literal) => literal >> 1 > maxVariable || literal >= 2 ** 31))
        throw input.error(`the header allows variables up to ${maxVariable} only`)
      found.push({ line: input.line, literals })
    }
    return found
  }
  const inputs = rows(inputCount, 1, 1, 1)
  const latches = rows(latchCount, 2, 3, 1 + inputCount)
  const [outputs, bad, constraints] = [outputCount, badCount, constraintCount].map((count) =>
    rows(count, 1, 1),
  )
  const ands = isBinary ? input.binaryAnds(1 + inputCount + latchCount, andCount) : rows(andCount, 3, 3)
  const symbols = input.symbols()
  const ledger = new Ledger(symbols, ({ key, line }) => ({ name: `the symbol for ${key}`, line }), warn)
  const symbolsByKey = new Map(symbols.map((symbol) => [symbol.key, symbol]))
  /** A thing that the symbol table does not name is called as it would be there: `i0`, `o3`. */
  function nameOf(key: string): string {
    const symbol = symbolsByKey.get(key)
    return symbol ? ledger.use(symbol).name : key
  }

  const builder = new LocatedBuilder(stemOf(file.name))
  const signals = [builder.constant(0)]
  function signalOf(literal: number, line: number): Signal {
    if (signals[literal] !== undefined) return signals[literal]
    const signal = literal & 1 ? builder.not(signalOf(literal ^ 1, line)) : builder.wire()
    if (!isBinary) builder.places.set(signal, { line })
    return (signals[literal] = signal)
  }
  function fresh(literal: number, line: number): Signal {
    if (literal < 2 || literal & 1 || builder.isDriven(signalOf(literal, line))) {
      throw new InputError(`${literal} cannot be defined here: it is constant, negated or already defined`, {
        line,
      })
    }
    return signals[literal]
  }
  inputs.forEach(({ line, literals }, i) =>
    builder.drive(fresh(literals[0], line), builder.input(nameOf(`i${i}`))[0]),
  )
  latches.forEach(({ line, literals: [current, next, reset = 0] }, i) => {
    if (reset > 1 && reset !== current)
      throw new InputError('a latch starts at 0, at 1, or as its own literal', { line })
    builder.drive(
      fresh(current, line),
      builder.latch(nameOf(`l${i}`), signalOf(next, line), reset === 0 || reset === 1 ? reset : undefined),
    )
  })
  for (const {
    line,
    literals: [result, a, b],
  } of ands)
    builder.define(fresh(result, line), 'and', [signalOf(a, line), signalOf(b, line)])
  outputs.forEach(({ line, literals }, i) => builder.output(nameOf(`o${i}`), [signalOf(literals[0], line)]))
  bad.forEach(({ line, literals }, i) => builder.bad(nameOf(`b${i}`), signalOf(literals[0], line)))
  constraints.forEach(({ line, literals }, i) =>
    builder.constraint(nameOf(`c${i}`), signalOf(literals[0], line)),
  )
  for (const symbol of ledger.unsettled)
    ledger.leaveOut(
      symbol,
      symbolsByKey.get(symbol.key) === symbol
        ? 'the header declares no such thing'
        : 'a later line names it again',
    )
  return builder.build()
}

class Cursor {
  line = 0
  private at = 0
  private readonly decoder = new TextDecoder()

  constructor(private readonly bytes: Uint8Array) {}

  words(): string[] {
    const text = this.nextLine()
    if (text === undefined) throw this.error('the file ends before all that its header declares')
    return text.split(/\s+/)
  }

  checked(words: string[]): number[] {
    const odd = words.find((word) => !/^\d+$/.test(word))
    if (odd !== undefined) throw this.error(`expected a whole number, not "${odd.slice(0, 24)}"`)
    return words.map(Number)
  }

  /** Each AND is two differences, in seven bits to a byte. */
  binaryAnds(firstVariable: number, count: number): { line: number; literals: number[] }[] {
    const below = (literal: number): number => {
      let difference = 0
      for (let scale = 1; this.at < this.bytes.length && difference <= literal; scale *= 128) {
        difference += (this.bytes[this.at] & 127) * scale
        if (this.bytes[this.at++] < 128 && difference <= literal) return literal - difference
      }
      throw this.error(`the binary gates are damaged or cut short at byte ${this.at}`)
    }
    return Array.from({ length: count }, (_, i) => {
      const result = 2 * (firstVariable + i)
      const a = below(result)
      return { line: this.line, literals: [result, a, below(a)] }
    })
  }

  symbols(): { key: string; name: string; line: number }[] {
    const symbols = []
    for (
      let text = this.nextLine();
      text !== undefined && !/^c(?!\d+\s)/.test(text);
      text = this.nextLine()
    ) {
      const symbol = /^([ilobcjf]\d+)\s+(.*)$/s.exec(text)
      if (!symbol) throw this.error('expected a symbol or a comment: more follows than the header declares')
      symbols.push({ key: symbol[1], name: symbol[2], line: this.line })
    }
    return symbols
  }

  error(message: string): InputError {
    return new InputError(message, { line: Math.max(this.line, 1) })
  }

  private nextLine(): string | undefined {
    while (this.at < this.bytes.length) {
      const found = this.bytes.indexOf(NEWLINE, this.at)
      const end = found < 0 ? this.bytes.length : found
      const text = this.decoder.decode(this.bytes.subarray(this.at, end)).trim()
      this.at = end + 1
      this.line++
      if (text !== '') return text
    }
    return undefined
  }
}
