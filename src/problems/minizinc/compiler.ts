/** A line of the compiler's `--json-stream`, or its exit. */
export interface CompilerMessage {
  type: string
  message?: string
  what?: string
  location?: CompilerLocation
  stack?: { location?: CompilerLocation }[]
  /** For a trace. In a JSON section, the message is any value. */
  section?: string
  /** Plain output. */
  value?: string
  /** For a solution: its text by section, or the value of a section that is JSON. */
  output?: Record<string, unknown>
  outputFiles?: Record<string, string | null>
}

export interface CompilerLocation {
  filename: string | null
  firstLine: number
  firstColumn: number
  lastLine: number
  lastColumn: number
}

/** MiniZinc's own compiler. It sees only the files that it is given, and its standard library. */
export interface MiniZincCompiler {
  /** Throws if it is stopped, or passes its memory limit. */
  run(
    args: string[],
    files: Record<string, string>,
    outputFiles: string[],
    shouldStop: () => boolean,
  ): CompilerMessage[]
  /** Gives a function that passes one solution through an output model. It lasts as long as the job. */
  printer(outputModel: string): (solution: string) => CompilerMessage[]
}
