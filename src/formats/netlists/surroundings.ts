import type { SourceFile } from '../file'

export interface YosysRun {
  log: string
  /** Missing if the script failed. */
  output?: string
}

/** Yosys sees only the files that it is given. Throws if it is stopped, or passes its memory limit. */
export type Yosys = (
  script: string,
  files: Record<string, string>,
  outputFile: string,
  shouldStop: () => boolean,
) => Promise<YosysRun>

/** What a reader of netlists may need besides its file. */
export interface Surroundings {
  neighbours: readonly SourceFile[]
  shouldStop(): boolean
  yosys(): Promise<Yosys>
}
