import { InputError, type Place } from '../fault'
import { readBytes } from './bytes'
import type { SourceFile } from './file'

/**
 * The file's text, however it was saved: UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a
 * byte-order mark. Every line ends in "\n" alone. All readers of text start here.
 */
export function readText(file: SourceFile): string {
  const decoded = typeof file.content === 'string' ? file.content : decode(readBytes(file))
  const text = decoded.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n')
  const zero = text.indexOf('\0')
  if (zero >= 0) {
    throw new InputError('this is not a text file', { file: file.name, ...placeAt(text, zero) })
  }
  // DOS editors end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text
}

/** The line and column of an offset in a text. */
export function placeAt(text: string, offset: number): Required<Pick<Place, 'line' | 'column'>> {
  let line = 1
  let lineStart = 0
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++
    lineStart = end + 1
  }
  return { line, column: offset - lineStart + 1 }
}

function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte)
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true)
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false)
  if (startsWith(0xff, 0xfe) || mostlyZero(bytes, 1)) return new TextDecoder('utf-16le').decode(bytes)
  if (startsWith(0xfe, 0xff) || mostlyZero(bytes, 0)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // Without `stream`, Node 20 takes a short cut that decodes Latin-1 instead.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}

/** UTF-16 without a mark shows itself by the zero half of every ASCII character. */
function mostlyZero(bytes: Uint8Array, half: 0 | 1): boolean {
  const pairs = Math.min(bytes.length >> 1, 512)
  let zeros = 0
  for (let pair = 0; pair < pairs; pair++) if (bytes[2 * pair + half] === 0) zeros++
  return zeros > pairs / 3
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian)
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD'
  }
  return text
}
