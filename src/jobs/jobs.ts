/** Every job by name. Each is loaded when first asked for, so that a worker starts quickly. */
export const jobs = {
  solve: () => import('./solve'),
  enumerate: () => import('./enumerate'),
  count: () => import('./count'),
  encode: () => import('./encode'),
  compare: () => import('./circuit/compare'),
  bounded: () => import('./circuit/bounded'),
  table: () => import('./circuit/table'),
  findBug: () => import('./circuit/find-bug'),
  explain: () => import('./constraints/explain'),
  possible: () => import('./constraints/possible'),
  compareEncodings: () => import('./constraints/compare-encodings'),
  trace: () => import('./logic/trace'),
  transform: () => import('./logic/transform'),
  experiment: () => import('./logic/experiment'),
  parameters: () => import('./constraints/parameters'),
  assistSolving: () => import('./assist-solving'),
  assistCounting: () => import('./assist-counting'),
  assistListing: () => import('./assist-listing'),
  clauses: () => import('./clauses'),
  certify: () => import('./certify'),
  convert: () => import('./convert'),
  checkProof: () => import('./check-proof'),
}

export type JobName = keyof typeof jobs

type Run<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>['job']

export type InputOf<Name extends JobName> = Parameters<Run<Name>>[0]
export type EventOf<Name extends JobName> = Parameters<Parameters<Run<Name>>[1]['emit']>[0]
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Run<Name>>>
