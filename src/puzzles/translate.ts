import { compare, CspBuilder } from '../csp/build'
import { findViolation, objectiveOf } from '../csp/evaluate'
import type { Assignment, Csp, Variable } from '../csp/model'
import { atElement, InputError } from '../fault'
import type { Shown } from './form'
import { formOf, type Puzzle } from './forms'
import { casesOf } from './rules/cases'
import type { Rule } from './rules/fields'
import { sentenceOf } from './rules/sentence'

function rulesOf(puzzle: Puzzle): Rule[] {
  return [...puzzle.rules, ...(formOf(puzzle).impliedRules?.(puzzle) ?? [])]
}

export function translate(puzzle: Puzzle, limit?: number): { csp: Csp; guess?: () => Assignment } {
  const form = formOf(puzzle)
  const lists = form.lists(puzzle)
  const off = new Set(puzzle.off)
  const weights = new Map(puzzle.wishes.map(({ rule, weight }) => [rule, weight]))
  const rules = rulesOf(puzzle)
    .filter(({ id }) => !off.has(id))
    .map((rule) => ({ rule, weight: weights.get(rule.id), cases: casesOf(form.kinds, rule, lists) }))
  const pins = puzzle.pins.filter(({ name }) => !off.has(`pin:${name}`))
  const required = rules.flatMap(({ weight, cases }) => (weight === undefined ? cases : []))
  const isPlain = pins.length === 0 && rules.every(({ weight }) => weight === undefined)

  const csp = new CspBuilder()
  const { constraintsOf, guess } = form.translate(puzzle, { csp, required, isPlain, limit })
  for (const { rule, weight, cases } of rules) {
    const origin = {
      id: rule.id,
      label: sentenceOf(form.kinds[rule.kind], rule, lists, weight !== undefined),
    }
    for (const constraint of atElement(rule.id, () => cases.flatMap(constraintsOf))) {
      if (weight === undefined) csp.require(origin, constraint)
      else csp.wish(origin, constraint, weight)
    }
  }
  for (const { name, value } of pins) {
    const id = `pin:${name}`
    const variable = csp.variables.find((other) => other.name === name)
    const number =
      variable?.valueNames?.indexOf(value) ?? (variable?.isBoolean ? Number(value === 'true') : Number(value))
    if (!variable || !Number.isInteger(number))
      throw new InputError(`"${name}" is pinned, but no longer exists; remove the pin`, { element: id })
    csp.require({ id, label: `${name} is pinned to ${value}` }, compare(variable, '=', number))
  }
  return { csp, guess }
}

/** The problem for finding the best solution: where the form can guess a good one, only better ones are left. */
export function translateForSearch(puzzle: Puzzle): Csp {
  const { csp, guess } = translate(puzzle)
  const guessed = guess?.()
  if (!guessed || findViolation(csp, guessed) !== undefined) return csp
  const narrowed = translate(puzzle, objectiveOf(csp, guessed)).csp
  return {
    ...narrowed,
    advice: {
      ...narrowed.advice,
      hints: new Map(narrowed.variables.map((variable) => [variable, guessed[variable.index]])),
    },
  }
}

export function shownValue({ valueNames, isBoolean }: Variable, value: number): Shown {
  return valueNames?.[value] ?? (isBoolean ? value === 1 : value)
}
