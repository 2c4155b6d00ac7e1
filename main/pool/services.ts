import type { Services } from '@engine/jobs/protocol/services'

/** The services of one job. `close` ends what they have started for it. */
export function createServices(solverCommand: string | undefined): Services & { close(): void } {
  const cleanUps: (() => void)[] = []
  return {
    externalSolver: solverCommand
      ? async () => (await import('./external-solver')).externalSolver(solverCommand)
      : undefined,
    miniZinc: async () =>
      (await import('../minizinc/compiler')).createCompiler((cleanUp) => cleanUps.push(cleanUp)),
    yosys: async () => (await import('../yosys/yosys')).runYosys,
    close: () => cleanUps.forEach((cleanUp) => cleanUp()),
  }
}
