export type MiniZincCompiler = unknown
