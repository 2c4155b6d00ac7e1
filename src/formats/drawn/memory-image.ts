import { setting } from '../../circuit/drawing/parts/option'
import { addressBits, contents, readWords, writeWords } from '../../circuit/drawing/parts/words'
import { Unsupported } from './sketch'

/** The settings of a ROM. Logisim and Digital keep the words of one that was made smaller, and ignore what does not fit. */
export function romHolding(image: string, bits: number, width: number): object {
  const runs = readWords(image)
  if ('problem' in runs) throw new Unsupported(`has contents that cannot be read: in their ${runs.problem}`)
  const fitted = runs
    .map(({ start, end, word }) => ({
      start,
      end: Math.min(end, 2 ** bits),
      word: BigInt.asUintN(width, word),
    }))
    .filter(({ start, end, word }) => start < end && word !== 0n)
  return { width, ...setting(addressBits, bits), ...setting(contents, writeWords(fitted)) }
}
