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

/** The name of what a packed file holds. */
export const unpackedName = (path: string): string => path.replace(/\.[gx]z$/i, '')

/** In lower case, without the dot, and looking through `.gz` and `.xz`: "Hole9.CNF.gz" → "cnf". */
export function extensionOf(path: string): string {
  const name = unpackedName(baseName(path)).toLowerCase()
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : ''
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.\w+(\.[gx]z)?$/i, '')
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
