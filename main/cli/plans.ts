// What `check` and `repair` have in common.
import { Option } from 'commander'
import type { ResultOf } from '@engine/jobs/jobs'
import type { Source } from '@engine/problems/source'
import { ask } from './ask'
import { readOperand } from './input'
import type { Options } from './options'

export interface PlanOptions {
  from?: string
  lockBefore?: string
}

export const fromOption = (): Option =>
  new Option('--from <plan>', 'a plan as JSON, CSV or XLSX (default: the one that the file keeps)')

export async function readPlan(
  source: Source,
  options: Options & PlanOptions,
): Promise<ResultOf<'readPlan'> | undefined> {
  const from = options.from === undefined ? undefined : await readOperand(options.from)
  return ask('readPlan', { source, from, lockBefore: options.lockBefore }, options)
}
