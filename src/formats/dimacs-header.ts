// A header that disagrees with its clauses is an error, since one of the two is wrong. The user may say which.
import { MAX_NAMED_VARIABLE } from '../cnf/checks'
import { counted, formatNumber } from '../words'

/** The element of a fault that goes away if the header is ignored. */
export const HEADER = 'header'

export interface Size {
  variables: number
  clauses: number
}

export const beyondLimit = (variable: string): string =>
  `variable ${variable} is beyond the limit of ${formatNumber(MAX_NAMED_VARIABLE)}`

/** The remark on a header that was ignored, unless it was right. */
export function remarkOnHeader(declared: Size | undefined, read: Size): string | undefined {
  if (declared?.variables === read.variables && declared.clauses === read.clauses) return undefined
  const size = `${counted(read.clauses, 'clause')} over ${counted(read.variables, 'variable')}`
  return `${declared ? 'the header is ignored' : 'there is no header'}, so the file is read as ${size}`
}
