// The ports of a list of formulas: the outputs that each gives and, where no circuit says, the inputs that they imply.
import { InputError } from '../fault'
import { isSignOfAlgebra } from '../formula/algebra'
import { nameOf } from '../formula/tokens'
import { formatNumber } from '../words'
import { namesInText, NUMBERED_BIT, scopeOf, type Scope } from './formula-names'
import {
  FormulaError,
  hasNumbers,
  isNumeral,
  MAX_WIDTH,
  parseTerm,
  plainTokens,
  slicedBits,
  type Term,
} from './formula-terms'
import type { Port } from './netlist'
import type { OutputFormula } from './settings'

/** An output or some of its bits. Its `bits` are only their places. */
export interface Target extends Port {
  /** Nothing says how wide it is, so it is taken as one bit. */
  isGuessed?: boolean
}

/** Whether the left side of a formula is written as a term, such as `{cout, s}` or `s[3:0]`, and not as one name. */
export const isCompound = (output: string): boolean => /^\s*\{|:\s*\d+\s*\]\s*$/.test(output)

const busOf = (name: string, indices: number[]): Port => ({
  name,
  bits: [...indices.keys()],
  indices: indices.length > 1 && indices.every((index, place) => index === place) ? undefined : indices,
})

/** What a left side names, least significant first. */
export function targetsOf(output: string, scope: Scope, areAllKnown: boolean): Target[] {
  const ofBus = (name: string, bits: readonly string[]): Target =>
    busOf(
      name,
      bits.map((bit) => Number(NUMBERED_BIT.exec(bit)?.[2])),
    )
  const named = (name: string): Target => {
    const bits = scope.buses.get(name)
    return bits
      ? ofBus(name, bits)
      : { name, bits: [0], isGuessed: !scope.bits.has(name) && !NUMBERED_BIT.test(name) }
  }
  const within = (term: Term): Target[] => {
    if (term.kind === 'join') return term.parts.toReversed().flatMap(within)
    if (term.kind === 'bit' && areAllKnown && !scope.bits.has(term.name))
      throw new FormulaError(`there is no output called "${term.name}"`, term)
    if (term.kind === 'bit' || term.kind === 'bus') return [named(term.name)]
    if (term.kind === 'slice' && term.of.kind === 'bus')
      return [ofBus(term.of.name, slicedBits(term, term.of.name, term.of.bits))]
    if (term.kind === 'slice' && term.of.kind === 'bit')
      throw new FormulaError(`there is no bus called "${term.of.name}"`, term)
    throw new FormulaError('expected an output, a slice of one, or several in braces', term)
  }
  const isName = scope.bits.has(output) || scope.buses.has(output) || !isCompound(output)
  return isName ? [named(output)] : within(parseTerm(output, scope))
}

/** A name is a bus if it is sliced anywhere, and has all bits from the lowest to the highest that are mentioned. */
export function impliedBuses(texts: readonly string[]): Port[] {
  const mentioned = new Map<string, number[]>()
  const tokens = texts.flatMap(plainTokens)
  for (const [place, token] of tokens.entries()) {
    const following = tokens
      .slice(place + 1, place + 6)
      .map(({ text }) => text)
      .join(' ')
    const slice = token.kind === 'name' && /^\[ (\d+) : (\d+) \]$/.exec(following)
    if (slice)
      mentioned.set(nameOf(token), [
        ...(mentioned.get(nameOf(token)) ?? []),
        Number(slice[1]),
        Number(slice[2]),
      ])
  }
  for (const token of tokens.filter(({ kind }) => kind === 'name')) {
    const [, name, index] = NUMBERED_BIT.exec(nameOf(token)) ?? []
    mentioned.get(name)?.push(Number(index))
  }
  return [...mentioned].map(([name, numbers]) => {
    const [low, high] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
    if (high - low >= MAX_WIDTH)
      throw new InputError(`"${name}" has more than the limit of ${formatNumber(MAX_WIDTH)} bits`)
    return busOf(
      name,
      Array.from({ length: high - low + 1 }, (_, place) => low + place),
    )
  })
}

/** The buses, and the single bits. A word in algebra is letters, unless it is an output or another formula has it whole. */
export function impliedScope(formulas: readonly OutputFormula[], buses: readonly Port[]): Scope {
  const declared = scopeOf(buses)
  const words = new Set<string>()
  const inAlgebra: string[] = []
  for (const { output, formula } of formulas) {
    const tokens = plainTokens(formula)
    const names = tokens.filter(({ kind }) => kind === 'name').map(nameOf)
    // Numerals have always been names in plain logic.
    const hasSigns = tokens.some(isSignOfAlgebra)
    const scope = hasSigns
      ? declared
      : { ...declared, bits: new Set([...declared.bits, ...names.filter(isNumeral)]) }
    const isArithmetic = isCompound(output) || declared.buses.has(output) || hasNumbers(formula, scope)
    if (isArithmetic) for (const name of names.filter((name) => !isNumeral(name))) words.add(name)
    else if (hasSigns) inAlgebra.push(formula)
    else for (const name of namesInText(formula)) words.add(name)
    for (const name of isCompound(output) ? namesInText(output, new Set()) : [output])
      if (!isNumeral(name)) words.add(name)
  }
  const bits = [...words, ...inAlgebra.flatMap((formula) => namesInText(formula))]
  return {
    ...declared,
    bits: new Set([...declared.bits, ...bits.filter((name) => !declared.buses.has(name))]),
  }
}
