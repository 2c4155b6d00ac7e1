// A function as a list of its rows: `Σm(1, 3, 7) + d(5)` names the 1s, and `ΠM(0, 2) · d(5)` the 0s.
import { InputError } from '../../fault'
import { DONT_CARE, MAX_FUNCTION_INPUTS, rowsWith, type Entry } from './boolean-function'
import { coveredValue, type Form } from './cube'

export interface RowList {
  form: Form
  listed: number[]
  dontCares: number[]
}

const SUM = String.raw`[Σ∑]|\\?[Ss](?:um|igma)|SUM|SOP|[ES]`
const PRODUCT = String.raw`[Π∏]|\\?[Pp](?:roduct|rod|i)|PRODUCT|PROD|PI|POS|P`
const SIGN = String.raw`(?:(${SUM})|(${PRODUCT}))?[\s_]*`
const LIST = new RegExp(
  String.raw`^${SIGN}(m|M|[Mm](?:in|ax)terms?|dc|DC|[dDxX])?\s*[({]([^(){}]*)[)}]\s*(?:[+·⋅*.,&]|\\cdot)?\s*`,
  'u',
)
const OPENING = new RegExp(
  String.raw`^(?:[Σ∑Π∏]|(?=\S)${SIGN}(?:m|M|[Mm](?:in|ax)terms?)?(?<=\w\s*)\s*[({][\s\d,;.–-]*(?:[)}]|$))`,
  'u',
)

/** Whether the text is meant as a list, and not as a formula. */
export const isRowList = (text: string): boolean => OPENING.test(text.trim())

export function readRowList(text: string): RowList {
  let main: Omit<RowList, 'dontCares'> | undefined
  const dontCares: number[] = []
  for (let rest = text.trim(); rest !== '';) {
    const [whole, sum, product, letter = '', numbers] = LIST.exec(rest) ?? []
    if (whole === undefined || !(sum || product || letter))
      throw new InputError(`expected a list such as Σm(1, 3), ΠM(0, 2) or d(5) at "${rest}"`)
    rest = rest.slice(whole.length)
    if (/^[dx]/i.test(letter)) dontCares.push(...numbersIn(numbers))
    else if (main) throw new InputError('give one list of minterms or of maxterms, and then the don’t-cares')
    else main = { form: formOf(sum, product, letter), listed: numbersIn(numbers) }
  }
  if (!main) throw new InputError('there is no list of minterms or maxterms here')
  const both = main.listed.find((row) => dontCares.includes(row))
  if (both !== undefined)
    throw new InputError(`row ${both} is listed both as a ${coveredValue(main.form)} and as a don’t-care`)
  return { ...main, dontCares }
}

function formOf(sum: string | undefined, product: string | undefined, letter: string): Form {
  if (sum || product) return sum ? 'sum' : 'product'
  return /^(M$|[Mm]ax)/.test(letter) ? 'product' : 'sum'
}

/** Numbers, and ranges such as `10-15` or `10..15`. */
function numbersIn(text: string): number[] {
  const items = text.replace(/\s*(?:[-–]|\.{2,3})\s*/g, '-').split(/[\s,;]+/)
  return items.filter(Boolean).flatMap((item) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(item) ?? []
    const [first, last] = [Number(from), Number(to)]
    if (!(first <= last))
      throw new InputError(`"${item}" is neither a row’s number nor a range such as 10-15`)
    if (last >= 2 ** MAX_FUNCTION_INPUTS)
      throw new InputError(`row ${to} needs more than ${MAX_FUNCTION_INPUTS} inputs, which is the limit`)
    return Array.from({ length: last - first + 1 }, (_, i) => first + i)
  })
}

export const inputsNeeded = ({ listed, dontCares }: RowList): number =>
  [...listed, ...dontCares].reduce((a, b) => Math.max(a, b), 0).toString(2).length

export function valuesOf(list: RowList, inputCount: number): Entry[] {
  const { form, listed, dontCares } = list
  const beyond = [...listed, ...dontCares].find((row) => row >= 2 ** inputCount)
  if (beyond !== undefined)
    throw new InputError(`there is no row ${beyond}: these inputs give rows 0 to ${2 ** inputCount - 1}`)
  const values = Array<Entry>(2 ** inputCount).fill(form === 'sum' ? 0 : 1)
  for (const row of listed) values[row] = coveredValue(form)
  for (const row of dontCares) values[row] = DONT_CARE
  return values
}

export function writeRowList(values: readonly Entry[], form: Form): string {
  const [listed, dontCares] = [rowsWith(values, coveredValue(form)), rowsWith(values, DONT_CARE)]
  const [sign, link] = form === 'sum' ? ['Σm', '+'] : ['ΠM', '·']
  return `${sign}(${listed.join(', ')})${dontCares.length > 0 ? ` ${link} d(${dontCares.join(', ')})` : ''}`
}
