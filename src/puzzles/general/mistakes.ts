import { InputError } from '../../fault'
import { nearestName } from '../spellings'
import { written, type Stretch } from './tokens'

/** Something wrong with a stretch of a text. `inField` says which text. */
export class Mistake extends InputError {
  constructor(
    message: string,
    readonly stretch: Stretch,
  ) {
    super(message)
  }
}

/** Runs `read`, placing a `Mistake` in this field. */
export function inField<T>(field: string, text: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof Mistake)
      error.place.span ??= { field, text, from: error.stretch.from, to: error.stretch.to }
    throw error
  }
}

/** Ends a complaint about a name that nothing has. Among names of a letter or two, every one would be near. */
export function suggestionFor(name: string, known: readonly string[], otherwise: string): string {
  const nearest =
    known.find((other) => other.toLowerCase() === name.toLowerCase()) ??
    (name.length > 2 ? nearestName(name, known) : undefined)
  return nearest === undefined ? otherwise : `perhaps you mean ${written(nearest)}`
}
