import type { Form, MinimisedOutput } from '@engine/window/analysis'
import type { Notation } from '@engine/window/logic'

/** The output on view, and how it is looked at. */
export interface Subject {
  inputs: readonly string[]
  output: MinimisedOutput
  form: Form
  notation: Notation
}
