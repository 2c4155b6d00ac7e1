import { baseName, extensionOf, type SourceFile } from './file'
import { readText } from './text'

const MAX_NEIGHBOURS = 500

/** How each file type names the files that it needs. */
const REFERENCES: Record<string, RegExp> = {
  mzn: /\binclude\s+"([^"\n]+)"/g,
  circ: /<lib\b[^>]*\bdesc="file#([^"]+)"/g,
  dig: /<elementName>([^<]+\.dig)<\/elementName>/g,
}

/** Where `reference` leads from the file at `path`. Both are relative to the document's folder. */
export function resolveReference(path: string, reference: string): string {
  const steps = path.split('/').slice(0, -1)
  for (const step of reference.split(/[\\/]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step !== '.') steps.push(step)
  }
  return steps.join('/')
}

/** The files that `file` refers to, directly or not, as far as `read` can supply them. */
export async function gatherNeighbours(
  file: SourceFile,
  read: (path: string) => Promise<SourceFile | undefined>,
  list: () => Promise<string[]>,
): Promise<SourceFile[]> {
  const format = extensionOf(file.name)
  if (!Object.hasOwn(REFERENCES, format)) return []
  const found = [{ ...file, name: baseName(file.name) }]
  const tried = new Set([found[0].name])
  let tree: string[] | undefined
  for (const referrer of found) {
    for (const [, written] of readText(referrer).matchAll(REFERENCES[format])) {
      const reference = written.replaceAll('&amp;', '&')
      // Digital finds a subcircuit by its bare name, anywhere below the document's folder.
      if (format === 'dig') tree ??= await list()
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
