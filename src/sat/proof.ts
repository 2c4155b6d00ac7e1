import { toLiteral, type Code } from './code'

/** Hears of every clause that the solver derives or forgets. A clause is `codes[from]` up to `codes[to]`. */
export interface ProofTracer {
  add(codes: ArrayLike<Code>, from: number, to: number): void
  remove(codes: ArrayLike<Code>, from: number, to: number): void
}

/** Large enough that writes are few, small enough that a proof is never held whole. */
const PIECE_LENGTH = 65_536

/** Writes a proof as DRAT text, in pieces. */
export class DratWriter implements ProofTracer {
  private text = ''

  constructor(private readonly write: (piece: Uint8Array) => void) {}

  add(codes: ArrayLike<Code>, from: number, to: number): void {
    let line = ''
    for (let at = from; at < to; at++) line += `${toLiteral(codes[at])} `
    this.text += `${line}0\n`
    if (this.text.length >= PIECE_LENGTH) this.flush()
  }

  remove(codes: ArrayLike<Code>, from: number, to: number): void {
    this.text += 'd '
    this.add(codes, from, to)
  }

  flush(): void {
    this.write(new TextEncoder().encode(this.text))
    this.text = ''
  }
}
