// The engine as a library. `docs/library.md` describes it.
export { Cnf } from './cnf/cnf'
export type { Literal, Model, Variable } from './cnf/literal'
export { InputError } from './fault'
export { countModels, enumerate } from './library/clauses'
export { CspEncoder, domainOf, optimise, range } from './library/constraints'
export * as csp from './library/csp-words'
export { parseLogic, readDimacs, toClauses, writeDimacs } from './library/texts'
export { Solver } from './sat/solver'
