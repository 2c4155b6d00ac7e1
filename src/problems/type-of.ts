import { extensionOf } from '../formats/file'
import type { FileType } from '../formats/file-type'
import { typeNamed } from '../formats/file-types'
import type { Source } from './source'

/** What the source's file is said to be: as it was given, or else by the extension. */
export function formatOf({ format, file }: Source): string {
  return format?.toLowerCase().replace(/^\./, '') ?? extensionOf(file.name)
}

export const typeOf = (source: Source): FileType | undefined => typeNamed(formatOf(source))
