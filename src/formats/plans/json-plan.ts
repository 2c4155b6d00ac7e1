// A plan as `solve --json` prints it, as the bare `{name: value}` inside that, or kept in another document.
import { InputError, type Place, type Warn } from '../../fault'
import type { Puzzle } from '../../puzzles/forms'
import { keptPlanOf, type PlanValues } from '../../puzzles/kept/plan'
import type { SourceFile } from '../file'
import { readJsonDocument } from '../own/json-document'
import { findJsonError, locateInJson } from '../own/json-places'
import { puzzleFormat } from '../own/puzzle-format'
import { placeAt, readText } from '../text'
import { valuesByName } from './named-values'

const isObject = (json: unknown): json is Record<string, unknown> => typeof json === 'object' && json !== null

export function readJsonPlan(file: SourceFile, puzzle: Puzzle, warn: Warn): PlanValues {
  const text = readText(file)
  const placeOf = (offset: number): Place => ({ file: file.name, ...placeAt(text, offset) })
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    const { offset, message } = findJsonError(text)
    const isListing = /^\s*\{"solution":.*\n\s*\{/.test(text)
    throw new InputError(
      isListing ? 'this lists several things; give one solution' : `this is not valid JSON: ${message}`,
      placeOf(offset),
    )
  }
  if (isObject(json) && json.format === puzzleFormat.name && 'version' in json)
    return planKeptIn(file, puzzle, warn)
  const path: (string | number)[] = []
  if (Array.isArray(json) && json.length === 1) {
    path.push(0)
    json = json[0]
  }
  if (isObject(json) && isObject(json.solution)) {
    path.push('solution')
    json = json.solution
  } else if (isObject(json) && ['unsat', 'unknown'].includes(String(json.status))) json = undefined
  if (!isObject(json) || Array.isArray(json) || Object.keys(json).length === 0)
    throw new InputError('expected one solution, as "solve --json" prints it', placeOf(0))

  const named = Object.entries(json).map(([name, value]) => {
    const place = (): Place => placeOf(locateInJson(text, [...path, name]))
    if (isObject(value)) throw new InputError(`expected one value for ${name}`, place())
    return { name, value: value as PlanValues[number], place }
  })
  return valuesByName(named, puzzle, warn)
}

/** Its cells go by their names, since two documents give their rows ids of their own. */
function planKeptIn(file: SourceFile, puzzle: Puzzle, warn: Warn): PlanValues {
  const place = (): Place => ({ file: file.name })
  const other = readJsonDocument(puzzleFormat, file)
  if (!other.plan?.cells.length) throw new InputError('this document keeps no plan', place())
  const { sheet, values, remarks } = keptPlanOf(other)
  for (const remark of remarks) warn({ ...remark, ...place() })
  const named = sheet.variables.map(({ name, index }) => ({ name, value: values[index], place }))
  return valuesByName(named, puzzle, warn)
}
