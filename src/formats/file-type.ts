// What the table of file types says about each. The family decides what a reader gives and a writer takes.
import type { Drawing } from '../circuit/drawing/drawing'
import type { Netlist } from '../circuit/netlist'
import type { Cnf } from '../cnf/cnf'
import type { Warn } from '../fault'
import type { Puzzle } from '../puzzles/forms'
import type { ClauseFile, DimacsOptions } from './dimacs-reader'
import type { SourceFile } from './file'
import type { Surroundings } from './netlists/surroundings'

/** Loads a function's code when it is first needed, so that the app and its workers start quickly. */
type Lazy<Work> = () => Promise<Work>
type Writer<Content> = Lazy<(content: Content, warn: Warn) => string | Uint8Array>

interface Families {
  clauses: {
    reader: Lazy<(file: SourceFile, options: DimacsOptions) => ClauseFile>
    writer?: Writer<Cnf>
  }
  /** The next four are languages, which their adapter in `problems` reads itself. */
  logic: { writer: Writer<Cnf> }
  minizinc: { writer: Writer<Puzzle> }
  flatzinc: object
  maxsat: object
  /** The data of a MiniZinc model, which poses no problem by itself. */
  data: object
  /** A truth table, which is minimised, or is what circuits are compared with. */
  table: object
  puzzle: {
    reader: Lazy<(file: SourceFile, warn: Warn) => Puzzle | Promise<Puzzle>>
    writer?: Writer<Puzzle>
    /** The window opens it through the preview. */
    isTable?: boolean
  }
  /** Each circuit of a drawing holds its own remarks, to be told when it is used. */
  drawing: {
    reader: Lazy<(file: SourceFile, neighbours: readonly SourceFile[], circuit?: string) => Drawing>
    writer?: Writer<Drawing>
    /** A file holds one circuit, and takes its subcircuits from files that it knows by their bare names. */
    isOneCircuit?: boolean
  }
  netlist: {
    reader: Lazy<
      (
        file: SourceFile,
        warn: Warn,
        circuit: string | undefined,
        surroundings: Surroundings,
      ) => Netlist | Promise<Netlist>
    >
    writer?: Writer<Netlist>
  }
}

interface Description {
  /** In lower case, without the dot. It is also what `--format` takes. */
  extension: string
  title: string
  /** Tells the type from the content, for a file with no name. Only a mark that leaves no doubt will do. */
  mark?: RegExp
  /** Its files have no extension of their own, so the mark counts whatever they are called. */
  goesByMark?: boolean
  /** Finds the names of the other files that one needs, each as the first group. */
  references?: RegExp
  /** Finds those files itself, where no pattern can. `read` and `list` go by paths from the file's folder. */
  gatherer?: Lazy<
    (
      file: SourceFile,
      read: (path: string) => Promise<SourceFile | undefined>,
      list: () => Promise<string[]>,
    ) => Promise<SourceFile[]>
  >
  /** Makes it one of the app's own types, which the installers register with the system. */
  mimeType?: string
}

export type Family = keyof Families

export type FileType<Among extends Family = Family> = {
  [Name in Among]: Description & { family: Name } & Families[Name]
}[Among]

export function isOf<Among extends Family>(
  type: FileType | undefined,
  ...families: Among[]
): type is FileType & FileType<Among> {
  return families.some((family) => family === type?.family)
}
