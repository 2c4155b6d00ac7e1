import { createReadStream } from 'node:fs'
import { open, readdir, readFile, realpath, stat } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { InputError } from '@engine/fault'
import { isXz } from '@engine/formats/bytes'
import { MAX_FILE_BYTES, type SourceFile } from '@engine/formats/file'
import { explained } from './errors'

/** A home folder may hold millions of files; a search for neighbours gives up long before that. */
const MAX_LISTED_FILES = 20_000
const LARGE_FILE_BYTES = 8 * 2 ** 20

export function readSourceFile(path: string): Promise<SourceFile & { content: Uint8Array }> {
  return explained(path, 'read', async () => {
    const facts = await stat(path)
    if (facts.size > MAX_FILE_BYTES) throw tooLarge(path)
    if (!facts.isFile()) return { name: path, content: await readStream(path, createReadStream(path)) }
    const content = await (facts.size > LARGE_FILE_BYTES ? readShared(path, facts.size) : readFile(path))
    return { name: path, content: await withoutXz(path, content) }
  })
}

/** Into memory that a worker can read without a copy. */
async function readShared(path: string, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(new SharedArrayBuffer(size))
  const file = await open(path)
  try {
    let end = 0
    for (let read = 1; read > 0 && end < size; end += read)
      read = (await file.read(bytes, end, size - end)).bytesRead
    return bytes.subarray(0, end)
  } finally {
    await file.close()
  }
}

/** Reads a pipe or a device, whose size is not known beforehand. */
export async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    if (size > MAX_FILE_BYTES) throw tooLarge(name)
    chunks.push(chunk)
  }
  return withoutXz(name, Buffer.concat(chunks))
}

async function withoutXz(name: string, content: Uint8Array): Promise<Uint8Array> {
  return isXz(content) ? (await import('@engine/formats/xz')).unpackXz(name, content) : content
}

/** Says whether a file outside a document's own folder tree may be read. It is given the real path. */
export type Permit = (target: string) => Promise<boolean>

/** A file that a document refers to; undefined unless it really lies in the document's folder tree, or is permitted. */
export async function readBeside(
  document: string,
  path: string,
  permit?: Permit,
): Promise<SourceFile | undefined> {
  try {
    const folder = await realpath(dirname(document))
    const target = await realpath(resolve(folder, path))
    if (!(await stat(target)).isFile()) return undefined
    if (!isInside(folder, target) && !(await permit?.(target))) return undefined
    return { ...(await readSourceFile(target)), name: path }
  } catch {
    return undefined // The reader that needs the file says that it is missing, and where it was asked for.
  }
}

/** The files of a folder tree by their path from it, nearest first. Links and hidden folders are left out. */
export async function listTree(root: string): Promise<string[]> {
  const files: string[] = []
  const folders = ['']
  for (const folder of folders) {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.isFile()) files.push(folder + entry.name)
      else if (entry.isDirectory() && !entry.name.startsWith('.')) folders.push(`${folder}${entry.name}/`)
    }
    if (files.length + folders.length > MAX_LISTED_FILES) break
  }
  return files
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function tooLarge(file: string): InputError {
  return new InputError(`is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`, { file })
}
