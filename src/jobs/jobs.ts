/** Every job by name. Each is loaded when first asked for, so that a worker starts quickly. */
export const jobs = {
  solve: () => import('./questions/solve'),
  enumerate: () => import('./questions/enumerate'),
  series: () => import('./questions/series'),
  count: () => import('./questions/count'),
  draw: () => import('./questions/draw'),
  cells: () => import('./questions/cells'),
  shares: () => import('./questions/shares'),
  patterns: () => import('./questions/patterns'),
  apart: () => import('./questions/apart'),
  rank: () => import('./questions/rank'),
  writeAll: () => import('./questions/write-all'),
  encode: () => import('./questions/encode'),
  compare: () => import('./questions/compare'),
  bounded: () => import('./questions/bounded'),
  hazards: () => import('./questions/hazards'),
  table: () => import('./questions/table'),
  tabulate: () => import('./questions/tabulate'),
  minimise: () => import('./questions/minimise'),
  synthesise: () => import('./questions/synthesise'),
  states: () => import('./questions/states'),
  findBug: () => import('./questions/find-bug'),
  mark: () => import('./questions/mark'),
  circuitNames: () => import('./questions/circuit-names'),
  explain: () => import('./questions/explain'),
  readPlan: () => import('./questions/read-plan'),
  check: () => import('./questions/check'),
  repair: () => import('./questions/repair'),
  trials: () => import('./questions/trials'),
  possible: () => import('./questions/possible'),
  compareEncodings: () => import('./questions/compare-encodings'),
  trace: () => import('./questions/trace'),
  transform: () => import('./questions/transform'),
  experiment: () => import('./questions/experiment'),
  ports: () => import('./questions/ports'),
  parameters: () => import('./questions/parameters'),
  assistSolving: () => import('./team/assist-solving'),
  assistOptimising: () => import('./team/assist-optimising'),
  assistCounting: () => import('./team/assist-counting'),
  assistListing: () => import('./team/assist-listing'),
  clauses: () => import('./questions/clauses'),
  certify: () => import('./questions/certify'),
  convert: () => import('./questions/convert'),
  unpack: () => import('./questions/unpack'),
  handOut: () => import('./questions/hand-out'),
  checkProof: () => import('./questions/check-proof'),
}

export type JobName = keyof typeof jobs

type Run<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>['job']

export type InputOf<Name extends JobName> = Parameters<Run<Name>>[0]
export type EventOf<Name extends JobName> = Parameters<Parameters<Run<Name>>[1]['emit']>[0]
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Run<Name>>>
