import type { MiniZincCompiler } from '@engine/jobs/minizinc-compiler'

export const compiler: MiniZincCompiler = undefined
