import { createHash } from 'node:crypto'
import { basename, resolve } from 'node:path'
import { toFault } from '@engine/fault'
import type { Opening } from '../../preload/host'
import { readNeighbours, type Reach } from './neighbours'
import { readSourceFile } from './read'

export const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex')

/** A file for the window, with the neighbours that it refers to. */
export async function openFile(path: string, name: string = basename(path), reach?: Reach): Promise<Opening> {
  try {
    const file = { name, content: new Uint8Array((await readSourceFile(path)).content) }
    const neighbours = await readNeighbours(path, file, reach)
    return { ...file, neighbours, place: { path: resolve(path), digest: digestOf(file.content) } }
  } catch (error) {
    return { fault: { ...toFault(error), file: name } }
  }
}
