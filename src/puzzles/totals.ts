// The sums in the margins of a form's first view.
import type { Key } from './references'

export interface ColumnTotal {
  count: number
  /** The key that the case of a rule on this number has. */
  about: Key
}

export interface Totals {
  /** The cells are by the picture's row, and then by heading. */
  ofRows: { headings: string[]; cells: number[][] }
  /** The cells are by heading, and then by the picture's column. */
  ofColumns: { headings: string[]; cells: ColumnTotal[][] }
}
