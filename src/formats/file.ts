import { Gunzip } from 'fflate'
import { InputError } from '../fault'

/** A file as the engine sees it. The name is what errors show, and may be a path. */
export interface SourceFile {
  name: string
  content: string | Uint8Array
}

/** The longest string that V8 can hold is just under 512 MiB. */
export const MAX_FILE_BYTES = 500 * 2 ** 20

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** In lower case, without the dot, and looking through `.gz`: "Hole9.CNF.gz" → "cnf". */
export function extensionOf(path: string): string {
  const name = baseName(path).toLowerCase().replace(/\.gz$/, '')
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : ''
}

/** The file's bytes, unpacked if they are gzipped. */
export function readBytes({ name, content }: SourceFile): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content)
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

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.\w+(\.gz)?$/i, '')
}
