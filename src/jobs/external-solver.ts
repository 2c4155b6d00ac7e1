export type ExternalSolver = unknown
