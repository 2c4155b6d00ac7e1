import { realpath } from 'node:fs/promises'
import { dirname, join, relative, sep } from 'node:path'
import type { SourceFile } from '@engine/formats/file'
import { gatherNeighbours } from '@engine/formats/neighbours'
import { isInside, listTree, readBeside, type Permit } from './read'

/** How far beyond its own folder tree a document may refer. */
export interface Reach {
  /** Every file under this folder may be read. */
  root?: string
  /** Decides on any other. */
  permit?: Permit
}

/** The files that `file`, which lies at `path`, refers to. */
export function readNeighbours(
  path: string,
  file: SourceFile,
  { root, permit }: Reach = {},
): Promise<SourceFile[]> {
  const isPermitted: Permit = async (target) =>
    (root !== undefined && isInside(await realpath(root), target)) || Boolean(await permit?.(target))
  return gatherNeighbours(
    file,
    (other) => readBeside(path, other, isPermitted),
    async () => [...(await listTree(dirname(path))), ...(root ? await listFrom(dirname(path), root) : [])],
  )
}

/** The files under `root`, by their path from `folder`. */
async function listFrom(folder: string, root: string): Promise<string[]> {
  const [from, top] = await Promise.all([realpath(folder), realpath(root)])
  return (await listTree(top)).map((name) => relative(from, join(top, name)).replaceAll(sep, '/'))
}
