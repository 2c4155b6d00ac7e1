import type { ExternalSolver } from '@engine/jobs/external-solver'

export function externalSolver(command: string): ExternalSolver {
  return command
}
