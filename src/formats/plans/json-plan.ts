// A plan as `solve --json` prints it, or as the bare `{name: value}` inside that.
import { InputError, type Place, type Warn } from '../../fault'
import type { Puzzle } from '../../puzzles/forms'
import type { PlanValues } from '../../puzzles/kept/plan'
import type { SourceFile } from '../file'
import { findJsonError, locateInJson } from '../own/json-places'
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
