import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { explained } from '../files/errors'
import { digestOf } from '../files/open'
import { saveFile } from '../files/write'

/** Copies something unreadable into the folder `damaged`, and gives its path. The same content gets the same name. */
export async function setAside(
  dataFolder: string,
  name: string,
  content: string | Uint8Array,
): Promise<string> {
  const folder = join(dataFolder, 'damaged')
  const path = join(
    folder,
    `${digestOf(content).slice(0, 8)}-${name.replace(/[^\p{L}\p{N} .-]/gu, '_').slice(-60)}`,
  )
  await explained(folder, 'written', () => mkdir(folder, { recursive: true }))
  await saveFile(path, content)
  return path
}
