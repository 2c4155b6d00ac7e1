import { Gunzip } from 'fflate'
import { InputError } from '../fault'
import { MAX_FILE_BYTES, type SourceFile } from './file'

const OTHER_PACKINGS = [
  { tool: 'xz', mark: [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0] },
  { tool: 'bzip2', mark: [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41] },
  { tool: 'Zstandard', mark: [0x28, 0xb5, 0x2f, 0xfd] },
]

/** The file's bytes, unpacked if they are gzipped. */
export function readBytes({ name, content }: SourceFile): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content)
  const packing = OTHER_PACKINGS.find(({ mark }) => mark.every((byte, i) => content[i] === byte))
  if (packing)
    throw new InputError(`this is packed with ${packing.tool}; unpack it, or use gzip`, { file: name })
  return content[0] === 0x1f && content[1] === 0x8b ? gunzip(name, content) : content
}

function gunzip(file: string, packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = []
  let size = 0
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk)
    size += chunk.length
  })
  // Small steps, so that a bomb is refused at the limit and not after it has gone off.
  const step = 16_384
  for (let at = 0; at < packed.length; at += step) {
    try {
      stream.push(packed.subarray(at, at + step), at + step >= packed.length)
    } catch {
      throw new InputError('the gzip data is damaged or cut short', { file })
    }
    if (size > MAX_FILE_BYTES) {
      throw new InputError(`unpacks to more than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`, { file })
    }
  }
  const bytes = new Uint8Array(size)
  let end = 0
  for (const chunk of chunks) {
    bytes.set(chunk, end)
    end += chunk.length
  }
  return bytes
}
