/** Where in the user's input something stands. Lines and columns count from 1. */
export interface Place {
  file?: string
  line?: number
  column?: number
  /** The id of a part, rule or field, so that the window can mark it. */
  element?: string
  /** The characters at fault, counted from 0, in the text of one of the element's fields. */
  span?: { field: string; text: string; from: number; to: number }
}

/** Something wrong with the user's input, as plain data that can cross threads. */
export interface Fault extends Place {
  message: string
  /** A remark that tells how a formula was read. The window has that beside the formula itself. */
  isReading?: boolean
}

/** Hears a remark: something that was left out, or read in a way that the user may not expect. */
export type Warn = (remark: Fault) => void

/** Thrown for input that the user can mend. Any other error is a bug of ours. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message)
  }
}

/** Thrown when a stop comes before there is even an undecided result to give. */
export class Stopped extends Error {}

export function toFault(error: unknown): Fault {
  if (error instanceof InputError) return { ...error.place, message: error.message }
  return { message: error instanceof Error ? error.message : String(error) }
}

const opening = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text)

/** `file:line:column: what is wrong`, leaving out what is not known. */
export function describeFault({ file, line, column, span, message }: Fault): string {
  const place = [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined)
  const words = span?.text.trim()
    ? `${message} (at character ${span.from + 1} of "${opening(span.text)}")`
    : message
  return place.length > 0 ? `${place.join(':')}: ${words}` : words
}

/** Runs `read`, adding the file's name to an `InputError` that has none. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) error.place.file ??= file
    throw error
  }
}

/** As `inFile`, for work that is awaited. */
export async function inFileLater<T>(file: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read()
  } catch (error) {
    if (error instanceof InputError) error.place.file ??= file
    throw error
  }
}

/** Runs `read`, placing an `InputError` that has no element at this one. */
export function atElement<T>(element: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) error.place.element ??= element
    throw error
  }
}
