import { extensionOf } from '../formats/file'
import type { Source } from './source'

/** The type of a source's file: as it was given, or else by the extension. */
export function formatOf({ format, file }: Source): string {
  return format?.toLowerCase().replace(/^\./, '') ?? extensionOf(file.name)
}
