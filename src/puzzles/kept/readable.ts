import type { Shown } from '../form'
import { dayLabel, isDate } from '../roster/calendar'

/** The name of a cell or a value, with "Mon 4 Jan" for its date. */
export const readable = (shown: Shown): string =>
  String(shown).replace(/\d{4}-\d\d-\d\d/, (date) => (isDate(date) ? dayLabel(date) : date))
