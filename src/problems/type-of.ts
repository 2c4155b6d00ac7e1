import type { FileType } from '../formats/file-type'
import { typeNamed } from '../formats/file-types'
import { formatOfFile } from '../formats/recognise'
import type { Source } from './source'

/** What the source's file is said to be: as it was given, or else by its mark or extension. */
export function formatOf({ format, file }: Source): string {
  return format?.toLowerCase().replace(/^\./, '') ?? formatOfFile(file)
}

export const typeOf = (source: Source): FileType | undefined => typeNamed(formatOf(source))
