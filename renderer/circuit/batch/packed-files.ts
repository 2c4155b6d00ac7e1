// Files as JSON can hold them, to be kept with the session.
import * as z from 'zod'
import type { OpenedFile } from '../../../preload/host'

/** Bytes are kept as one character each. */
const sourceSchema = z.object({ name: z.string(), content: z.string(), isBytes: z.boolean() })
export const fileSchema = sourceSchema.extend({ neighbours: z.array(sourceSchema) })

type PackedSource = z.infer<typeof sourceSchema>
type PackedFile = z.infer<typeof fileSchema>
type Source = OpenedFile['neighbours'][number]

const packed = ({ name, content }: Source): PackedSource =>
  typeof content === 'string'
    ? { name, content, isBytes: false }
    : { name, content: Array.from(content, (byte) => String.fromCharCode(byte)).join(''), isBytes: true }
const unpacked = ({ name, content, isBytes }: PackedSource): Source => ({
  name,
  content: isBytes ? Uint8Array.from(content, (character) => character.charCodeAt(0)) : content,
})

export const packFile = (file: OpenedFile): PackedFile => ({
  ...packed(file),
  neighbours: file.neighbours.map(packed),
})
export const unpackFile = (file: PackedFile): OpenedFile => ({
  ...unpacked(file),
  neighbours: file.neighbours.map(unpacked),
})
