import type { Services } from '@engine/jobs/services'

export function createServices(solverCommand: string | undefined): Services {
  return {
    externalSolver: solverCommand
      ? async () => (await import('./external-solver')).externalSolver(solverCommand)
      : undefined,
    miniZinc: async () => (await import('../minizinc/compiler')).compiler,
  }
}
