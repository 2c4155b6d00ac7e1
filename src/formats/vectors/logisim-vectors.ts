// Logisim-evolution's test vectors: a line of names such as `A[8]`, then a row of values on each line.
import { FLOATING, type VectorRow, type Vectors } from '../../circuit/marking/vectors'
import { InputError } from '../../fault'
import { counted } from '../../words'

const MAX_WIDTH = 64
const BITS_PER_DIGIT: Record<string, number | undefined> = { '0x': 4, '0o': 3, '0b': 1 }

/** Rows of one `<set>` with a `<seq>` above 0 run in that order. Any other row starts from reset. */
export function readLogisimVectors(file: string, text: string): Vectors {
  const [heading, ...lines] = text
    .split('\n')
    .map((own, i) => ({ line: i + 1, words: own.replace(/#.*/, '').match(/[^\s,]+/g) ?? [] }))
    .filter(({ words }) => words.length > 0)
  if (lines.length === 0) throw new InputError('expected a line of names, and rows of values below it')
  const [set, seq, iter] = ['<set>', '<seq>', '<iter>'].map((mark) =>
    heading.words.findIndex((word) => word.toLowerCase() === mark),
  )
  const pins = heading.words.flatMap((word, place) => {
    if ([set, seq, iter].includes(place)) return []
    const [, name, width = '1'] = /^([^[]+)(?:\[(\d+)\])?$/.exec(word) ?? []
    if (!name || Number(width) < 1 || Number(width) > MAX_WIDTH)
      throw new InputError(`"${word}" is not a name with a width, such as A[8]`, { line: heading.line })
    return { name, place, width: Number(width) }
  })
  const singles: VectorRow[][] = []
  const sequences = new Map<string, (VectorRow & { step: number })[]>()
  for (const { line, words } of lines) {
    if (words.length !== heading.words.length)
      throw new InputError(`this row has ${words.length} values, not ${heading.words.length}`, { line })
    const row = { line, cells: pins.map(({ place, width }) => cellOf(words[place], width, line)) }
    const [name, step] = [words[set] ?? '0', Number(words[seq] ?? 0)]
    if (!Number.isInteger(step)) throw new InputError(`"${words[seq]}" is not the number of a step`, { line })
    if (step === 0) singles.push([row])
    else if (!sequences.get(name)?.push({ ...row, step })) sequences.set(name, [{ ...row, step }])
  }
  const runs = [...singles, ...[...sequences.values()].map((rows) => rows.sort((a, b) => a.step - b.step))]
  return { file, columns: pins.map(({ name }) => name), runs }
}

/** Without a prefix, a value with as many digits as its column has bits is binary, and any other is decimal. */
function cellOf(word: string, width: number, line: number): string {
  const text = word.toLowerCase().replaceAll('_', '')
  const refusal = (why: string): InputError => new InputError(`"${word}" ${why}`, { line })
  if (text === '<dc>' || text === 'x') return 'x'
  if (text === '<float>') return FLOATING
  const prefixed = BITS_PER_DIGIT[text.slice(0, 2)]
  const size = prefixed ?? (text.length === width && /^[01x]+$/.test(text) ? 1 : undefined)
  let bits = ''
  if (size === undefined) {
    if (!/^-?\d+$/.test(text)) throw refusal('is not a number')
    const isNegative = text.startsWith('-') && -BigInt(text) <= 1n << BigInt(width - 1)
    bits = (isNegative ? BigInt.asUintN(width, BigInt(text)) : BigInt(text)).toString(2)
  } else {
    for (const digit of prefixed ? text.slice(2) : text) {
      const value = parseInt(digit, 2 ** size)
      if (digit !== 'x' && Number.isNaN(value)) throw refusal('is not a number')
      bits += digit === 'x' ? 'x'.repeat(size) : value.toString(2).padStart(size, '0')
    }
    if (bits === '') throw refusal('is not a number')
  }
  if (bits.startsWith('-') || bits.slice(0, -width).includes('1'))
    throw refusal(`does not fit in ${counted(width, 'bit')}; give the column a width, as in A[8]`)
  return `0b${bits.slice(-width).padStart(width, '0')}`
}
