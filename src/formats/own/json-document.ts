import type { ZodType } from 'zod'
import { InputError } from '../../fault'
import type { SourceFile } from '../file'
import { findJsonError, locateInJson } from './json-places'
import { placeAt, readText } from '../text'

/** One of our own file types: a JSON object that opens with its `format` and `version`. */
export interface JsonFormat<Content> {
  name: string
  version: number
  /** Describes the rest of the object. */
  schema: ZodType<Content>
  /** For each earlier version: what its object looked like, and how that becomes today's content. */
  migrations?: Record<number, ZodType<Content>>
}

/** The file is sound as far as we can tell, so it must be left for the version that wrote it. */
export class NewerFormatError extends InputError {}

export function writeJsonDocument<Content extends object>(
  format: JsonFormat<Content>,
  content: Content,
): string {
  return `${JSON.stringify({ format: format.name, version: format.version, ...content }, null, 2)}\n`
}

export function readJsonDocument<Content>(format: JsonFormat<Content>, file: SourceFile): Content {
  const text = readText(file)
  const errorAt = (offset: number, message: string): InputError =>
    new InputError(message, { file: file.name, ...placeAt(text, offset) })

  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    const { offset, message } = findJsonError(text)
    throw errorAt(offset, `this is not valid JSON: ${message}`)
  }

  const { format: name, version, ...rest } = Object(json) as Record<string, unknown>
  if (name !== format.name) {
    throw errorAt(locateInJson(text, ['format']), `expected "format": "${format.name}"`)
  }
  if (typeof version === 'number' && version > format.version) {
    throw new NewerFormatError(`saved by a newer Clausework (format version ${version}); update to open it`, {
      file: file.name,
      ...placeAt(text, locateInJson(text, ['version'])),
    })
  }
  const schemas = { ...format.migrations, [format.version]: format.schema }
  const schema = typeof version === 'number' && schemas[version]
  if (!schema) throw errorAt(locateInJson(text, ['version']), `expected "version": ${format.version}`)
  const parsed = schema.safeParse(rest)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw errorAt(locateInJson(text, path), path.length > 0 ? `${path.join('.')}: ${message}` : message)
}
