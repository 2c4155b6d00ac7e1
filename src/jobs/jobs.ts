import * as circuit from './tables/circuit'
import * as csp from './tables/csp'
import * as drawing from './tables/drawing'
import * as exchange from './tables/exchange'
import * as logic from './tables/logic'
import * as puzzle from './tables/puzzle'
import * as sat from './tables/sat'

/** Every job by name. Each is loaded when first asked for, so that a worker starts quickly. */
export const jobs = {
  solve: () => import('./solve'),
  encode: () => import('./encode'),
  ...circuit.jobs,
  ...csp.jobs,
  ...drawing.jobs,
  ...exchange.jobs,
  ...logic.jobs,
  ...puzzle.jobs,
  ...sat.jobs,
}

export type JobName = keyof typeof jobs

type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>['job']
type Run<Name extends JobName> = JobOf<Name>['run']

export type InputOf<Name extends JobName> = Parameters<Run<Name>>[0]
export type EventOf<Name extends JobName> = Parameters<Parameters<Run<Name>>[1]['emit']>[0]
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Run<Name>>>
