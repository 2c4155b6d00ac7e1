import { baseName, resolveReference, type SourceFile } from './file'
import { isOf } from './file-type'
import { typeOfFile } from './file-types'
import { readText } from './text'

const MAX_NEIGHBOURS = 500

/** The files that `file` refers to, directly or not, as far as `read` can supply them. */
export async function gatherNeighbours(
  file: SourceFile,
  read: (path: string) => Promise<SourceFile | undefined>,
  list: () => Promise<string[]>,
): Promise<SourceFile[]> {
  const type = typeOfFile(file.name)
  if (type?.gatherer) return (await type.gatherer())(file, read, list)
  if (!type?.references) return []
  const found = [{ ...file, name: baseName(file.name) }]
  const tried = new Set([found[0].name])
  let tree: string[] | undefined
  for (const referrer of found) {
    for (const [, written] of readText(referrer).matchAll(type.references)) {
      const reference = written.replaceAll('&amp;', '&')
      // Digital finds a subcircuit by its bare name, anywhere below the document's folder.
      if (isOf(type, 'drawing') && type.isOneCircuit) tree ??= await list()
      const path =
        tree?.find((name) => baseName(name) === reference) ?? resolveReference(referrer.name, reference)
      if (tried.has(path) || found.length > MAX_NEIGHBOURS) continue
      tried.add(path)
      const neighbour = await read(path)
      if (neighbour) found.push(neighbour)
    }
  }
  return found.slice(1)
}
