import { XzReadableStream } from 'xz-decompress'
import { InputError } from '../fault'
import { hasMarkAt, Unpacked, XZ_MARK } from './bytes'

const FOOTER_MARK = [0x59, 0x5a]
/** Streams, and the zeros that may follow each, have a length that is a multiple of this. */
const ALIGNMENT = 4

/** The decoder can only be awaited, so a file is unpacked when it is fetched, and not by its reader. */
export async function unpackXz(file: string, packed: Uint8Array): Promise<Uint8Array> {
  const unpacked = new Unpacked(file)
  try {
    for (const stream of streamsOf(packed)) await decode(stream, unpacked)
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError('the xz data is damaged, cut short, or packed with unusual options', { file })
  }
  return unpacked.bytes()
}

/** A file may hold several streams, as `cat` makes them. The decoder would end silently after the first. */
function* streamsOf(packed: Uint8Array): Generator<Uint8Array> {
  let start = 0
  while (start < packed.length) {
    let [end, next] = [start, start]
    do {
      end += ALIGNMENT
      if (end > packed.length) throw new Error('no footer')
      if (!hasMarkAt(packed, FOOTER_MARK, end - FOOTER_MARK.length)) continue
      for (next = end; hasMarkAt(packed, [0, 0, 0, 0], next);) next += ALIGNMENT
    } while (next < end || (next < packed.length && !hasMarkAt(packed, XZ_MARK, next)))
    yield packed.subarray(start, end)
    start = next
  }
}

async function decode(stream: Uint8Array, unpacked: Unpacked): Promise<void> {
  const input = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(stream)
      controller.close()
    },
  })
  const reader = new XzReadableStream(input).getReader()
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    unpacked.add(piece.value)
    if (!unpacked.isTooLarge) continue
    // The decoder serves one stream at a time.
    await reader.cancel()
    throw unpacked.refusal()
  }
}
