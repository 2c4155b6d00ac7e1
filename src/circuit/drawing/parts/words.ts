// The contents of a memory, as they are typed and saved: hex words, `4*ff` for a run, `10:` for an address.
import * as z from 'zod'
import { counted } from '../../../words'
import * as option from './common-options'
import { numberOption, pageOption } from './option'

export const MAX_ADDRESS_BITS = 24
const WORDS_PER_LINE = 8

/** Equal words at the addresses from `start` up to, but not including, `end`. */
export interface Run {
  start: number
  end: number
  word: bigint
}

export const addressBits = numberOption({
  name: 'addressBits',
  title: 'Address bits',
  default: 4,
  min: 1,
  max: MAX_ADDRESS_BITS,
})

/** The runs of words other than 0, in order. The first line of a Logisim image may stand before them. */
export function readWords(text: string): Run[] | { problem: string } {
  const runs: Run[] = []
  let start = 0
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (index === 0 && /^\s*v(2\.0 raw|3\.0 hex words (addressed|plain))\s*$/.test(line)) continue
    for (const token of line.replace(/#.*/, '').match(/[^\s,:]+:?|:/g) ?? []) {
      const wrong = (why: string): { problem: string } => ({
        problem: `line ${index + 1}: "${token.slice(0, 24)}" ${why}`,
      })
      const [, count, digits, colon] = /^(?:(\d{1,9})\*)?(?:0x)?([\da-f]{1,32})(:)?$/i.exec(token) ?? []
      if (!digits || (count && colon)) return wrong('is not a word in hex, such as 3f')
      const word = BigInt(`0x${digits}`)
      const end = colon ? Number(word) : start + Number(count ?? 1)
      if (end < start) return wrong('goes back to an address that is already filled')
      const last = runs.at(-1)
      if (!colon && word !== 0n && end > start) {
        if (last?.end === start && last.word === word) last.end = end
        else runs.push({ start, end, word })
      }
      start = end
    }
  }
  return runs
}

/** Each line starts with its address. */
export function writeWords(runs: readonly Run[]): string {
  const lines: { start: number; tokens: string[] }[] = []
  let next = 0
  function append(start: number, token: string): void {
    const line = lines.at(-1)
    if (line && start === next && line.tokens.length < WORDS_PER_LINE) line.tokens.push(token)
    else lines.push({ start, tokens: [token] })
  }
  for (const { start, end, word } of runs) {
    if (start - next < WORDS_PER_LINE) for (; next < start; next++) append(next, '0')
    if (end - start >= WORDS_PER_LINE) append(start, `${end - start}*${word.toString(16)}`)
    else for (let address = start; address < end; next = ++address) append(address, word.toString(16))
    next = end
  }
  const digits = lines.at(-1)?.start.toString(16).length ?? 0
  return lines
    .map(({ start, tokens }) => `${start.toString(16).padStart(digits, '0')}: ${tokens.join(' ')}`)
    .join('\n')
}

/** The words of a part, or why they do not fit in it. */
export function wordsFor(text: string, part: object): Run[] | { problem: string } {
  const runs = readWords(text)
  if ('problem' in runs) return runs
  const [size, width] = [2 ** addressBits.of(part), option.width.of(part)]
  const outside = runs.find(({ end }) => end > size)
  const wide = runs.find(({ word }) => word >> BigInt(width) > 0n)
  if (outside) {
    const address = Math.max(outside.start, size).toString(16)
    return { problem: `there is a word at address ${address}, but the last is ${(size - 1).toString(16)}` }
  }
  if (!wide) return runs
  const [word, address] = [wide.word.toString(16), wide.start.toString(16)]
  return { problem: `the word ${word} at address ${address} does not fit in ${counted(width, 'bit')}` }
}

/** "16 words of 8 bits" */
export const describeSize = (part: object): string =>
  `${counted(2 ** addressBits.of(part), 'word')} of ${counted(option.width.of(part), 'bit')}`

export const contents = pageOption({
  name: 'contents',
  title: 'Contents',
  default: '',
  schema: z.string().refine((text) => !('problem' in readWords(text)), 'expected words in hex'),
  hint: '0 1 4 9\n8: 4*f  # addresses 8 to b',
  help: (part) =>
    `${describeSize(part)}, in hex. Those that you leave out are 0. You can paste a memory image from Logisim or Digital.`,
  legend: {
    '3f 0 a': 'words, from address 0 on',
    '4*f': 'the word f, four times',
    '8:': 'goes on at address 8',
    '# …': 'a comment',
  },
  objection(text, part) {
    const runs = wordsFor(text, part)
    return 'problem' in runs ? runs.problem : undefined
  },
})
