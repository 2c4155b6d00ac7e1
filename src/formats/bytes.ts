import { Gunzip } from 'fflate'
import { InputError } from '../fault'
import { MAX_FILE_BYTES, type SourceFile } from './file'

export const XZ_MARK = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0]
const GZIP_MARK = [0x1f, 0x8b]
/** `xz.ts` unpacks what the user opens. An xz file still gets here through the library. */
const OTHER_PACKINGS = [
  { tool: 'xz', mark: XZ_MARK },
  { tool: 'bzip2', mark: [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41] },
  { tool: 'Zstandard', mark: [0x28, 0xb5, 0x2f, 0xfd] },
]

export const hasMarkAt = (bytes: Uint8Array, mark: readonly number[], at: number = 0): boolean =>
  mark.every((byte, i) => bytes[at + i] === byte)

export const isXz = (content: SourceFile['content']): content is Uint8Array =>
  typeof content !== 'string' && hasMarkAt(content, XZ_MARK)

/** The file's bytes, unpacked if they are gzipped. */
export function readBytes({ name, content }: SourceFile): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content)
  const packing = OTHER_PACKINGS.find(({ mark }) => hasMarkAt(content, mark))
  if (packing)
    throw new InputError(`this is packed with ${packing.tool}; unpack it, or use gzip`, { file: name })
  return hasMarkAt(content, GZIP_MARK) ? gunzip(name, content) : content
}

/** Collects what a packed file holds. */
export class Unpacked {
  private readonly chunks: Uint8Array[] = []
  private size = 0

  constructor(private readonly file: string) {}

  get isTooLarge(): boolean {
    return this.size > MAX_FILE_BYTES
  }

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk)
    this.size += chunk.length
  }

  refusal(): InputError {
    const message = `unpacks to more than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`
    return new InputError(message, { file: this.file })
  }

  bytes(): Uint8Array {
    const bytes = new Uint8Array(this.size)
    let end = 0
    for (const chunk of this.chunks) {
      bytes.set(chunk, end)
      end += chunk.length
    }
    return bytes
  }
}

function gunzip(file: string, packed: Uint8Array): Uint8Array {
  const unpacked = new Unpacked(file)
  const stream = new Gunzip((chunk) => unpacked.add(chunk))
  // Small steps, so that a bomb is refused at the limit and not after it has gone off.
  const step = 16_384
  for (let at = 0; at < packed.length; at += step) {
    try {
      stream.push(packed.subarray(at, at + step), at + step >= packed.length)
    } catch {
      throw new InputError('the gzip data is damaged or cut short', { file })
    }
    if (unpacked.isTooLarge) throw unpacked.refusal()
  }
  return unpacked.bytes()
}
