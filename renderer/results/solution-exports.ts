import { stemOf } from '@engine/window/files'
import { solutionFiles, wholeFile, type Solution, type Source } from '@engine/window/jobs'
import { exportFile } from '../shell/files'
import type { MenuItem } from '../ui/menu-item'

export type Format = keyof typeof solutionFiles

export const inEachFormat = (what: string, run: (to: Format) => unknown): MenuItem[] =>
  (['csv', 'json'] as const).map((to) => ({
    label: `${what} as ${to.toUpperCase()}`,
    run: () => run(to),
  }))

export const fileNameFor = ({ file }: Source, to: Format): string => `${stemOf(file.name)}.${to}`

export function exportSolutions(
  source: Source,
  names: readonly string[],
  solutions: readonly Solution[],
  to: Format,
): Promise<void> {
  const file = solutionFiles[to](names, solutions[0]?.dimensions)
  return exportFile(fileNameFor(source, to), wholeFile(file, solutions))
}
