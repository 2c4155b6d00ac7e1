import { InputError, type Fault } from '../../fault'
import { baseName } from '../../formats/file'
import { solverLibraryFor } from '../../formats/flatzinc/builtins'
import { readText } from '../../formats/text'
import type { LoadContext } from '../load-context'
import type { CompilerLocation, CompilerMessage, MiniZincCompiler } from './compiler'
import type { Source } from '../source'
import { PRINTING_LIBRARY } from './printing'

/** The user's files lie in one folder of the compiler's, and ours in another. */
export const MODEL_PATH = 'model/model.mzn'
const OUR_ITEMS = 'ours/items.mzn'
const COMMON_ARGS = ['--solver', 'org.minizinc.mzn-fzn', '-G', '/minizinc/ours/library']
const INCONSISTENCY = 'model inconsistency detected'
/** Warnings on style, and the one that the answer itself repeats. */
const IDLE_WARNING = new RegExp(`${INCONSISTENCY}|shadows variable|deprecated|included from library`, 'i')
const MAX_WARNINGS = 5

export interface Flattening {
  /** The compiler does not fold constraints into domains, so each can be shown. */
  asWritten?: boolean
  withPaths?: boolean
  /** Items to add to the model. */
  items?: string
  /** Texts to take in place of the user's, by path. */
  files?: Record<string, string>
  /** Does not pass the compiler's warnings on. */
  isQuiet?: boolean
}

export interface Flattened {
  flatZinc: string
  outputModel: string
  /** The item at which the compiler saw that there is no solution. */
  inconsistency?: CompilerLocation
}

export const quoted = (name: string): string => `'${name}'`
export const pathOf = (filename: string | null): string => filename?.replace(/^\/minizinc\//, '') ?? ''

/** Where a path of the compiler's starts, which is in the item that it was working on. */
export function startOf(path: string): CompilerLocation {
  const [filename, ...numbers] = path.split('|', 5)
  const [firstLine, firstColumn, lastLine, lastColumn] = numbers.map(Number)
  return { filename, firstLine, firstColumn, lastLine, lastColumn }
}

/** A line of the FlatZinc means nothing to someone who wrote MiniZinc. */
export function withoutLines<T>(read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError && error.place.file === undefined) throw new InputError(error.message)
    throw error
  }
}

/** A model's files as the compiler sees them. */
export class Workspace {
  readonly files: Record<string, string>
  private readonly userNames = new Map<string, string>()
  private readonly inputs: string[]

  constructor(
    private readonly compiler: MiniZincCompiler,
    { file, data = [], neighbours = [] }: Source,
    private readonly context: Pick<LoadContext, 'shouldStop' | 'warn'>,
  ) {
    const given = [
      ...neighbours
        .filter(({ name }) => !name.startsWith('..'))
        .map((neighbour) => [`model/${neighbour.name}`, neighbour] as const),
      [MODEL_PATH, file] as const,
      ...data.map(
        (one, i) =>
          [`data/${i}.${/\.(json|mzn)$/i.exec(one.name)?.[1].toLowerCase() ?? 'dzn'}`, one] as const,
      ),
    ]
    for (const [path, { name }] of given) this.userNames.set(path, name)
    const texts = given.map(([, one]) => readText(one))
    this.files = Object.fromEntries([
      ...given.map(([path], i) => [path, texts[i]]),
      ...Object.entries({ ...solverLibraryFor(texts), ...PRINTING_LIBRARY }).map(([name, text]) => [
        `ours/library/${name}`,
        text,
      ]),
    ])
    this.inputs = given.slice(-1 - data.length).map(([path]) => path)
  }

  /** The user's files that hold items, and not just data. */
  get modelPaths(): string[] {
    return [...this.userNames.keys()].filter((path) => path.startsWith('model/') || path.endsWith('.mzn'))
  }

  flatten({ asWritten, withPaths, items = '', files, isQuiet }: Flattening = {}): Flattened {
    const flags = [...(asWritten ? ['-g', '-O0'] : []), ...(withPaths ? ['--keep-paths'] : [])]
    const messages = this.run(
      ['-c', ...flags, '--fzn', 'out.fzn', '--ozn', 'out.ozn', OUR_ITEMS],
      { ...files, [OUR_ITEMS]: `${items}\n` },
      ['out.fzn', 'out.ozn'],
    )
    const made = messages.at(-1)?.outputFiles
    if (!made?.['out.fzn']) throw new InputError('the compiler gave no result')
    if (!isQuiet) this.passOnWarnings(messages)
    const { stack = [], location } =
      messages.find(({ type, message }) => type === 'warning' && message?.startsWith(INCONSISTENCY)) ?? {}
    const inconsistency = [...stack.map((entry) => entry.location), location].find(
      (one) => one && this.userNameOf(one.filename),
    )
    return { flatZinc: made['out.fzn'], outputModel: made['out.ozn'] ?? '', inconsistency }
  }

  /** What the added items trace to a JSON section while the model is compiled. */
  traces<Traced>(section: string, items: string): Traced[] {
    const messages = this.run(['-c', '--fzn', 'out.fzn', '--ozn', 'out.ozn', OUR_ITEMS], {
      [OUR_ITEMS]: `${items}\n`,
    })
    return messages.filter((one) => one.section === section).map(({ message }) => message as Traced)
  }

  /** The parameters that have no value yet, with their types. */
  missingParameters(): { name: string; type: string }[] {
    const found = this.run(['--model-interface-only']).find(({ type }) => type === 'interface') as {
      input?: Record<string, { type: string; dim?: number; set?: boolean }>
    }
    return Object.entries(found?.input ?? {}).map(([name, { type, dim, set }]) => ({
      name,
      type: `${dim ? `${dim}-dimensional array of ` : ''}${set ? 'set of ' : ''}${type}`,
    }))
  }

  userNameOf(filename: string | null): string | undefined {
    return this.userNames.get(pathOf(filename))
  }

  throwAnyError(messages: CompilerMessage[]): void {
    const error = messages.find(({ type, message }) => type === 'error' || (type === 'exit' && message))
    if (!error) return
    const { message, ...place } = this.faultOf(error)
    throw new InputError(message, place)
  }

  /** Runs the compiler on the model and its data, and throws its first error. */
  run(
    args: string[],
    extraFiles: Record<string, string> = {},
    outputFiles: string[] = [],
  ): CompilerMessage[] {
    const messages = this.runAlone([...this.inputs, ...args], extraFiles, outputFiles)
    this.throwAnyError(messages)
    return messages
  }

  /** Runs the compiler on just the files that `args` names. */
  runAlone(
    args: string[],
    extraFiles: Record<string, string>,
    outputFiles: string[] = [],
  ): CompilerMessage[] {
    const files = { ...this.files, ...extraFiles }
    return this.compiler.run([...COMMON_ARGS, ...args], files, outputFiles, this.context.shouldStop)
  }

  /** Such as that an index outside its array has made a condition false. One for each line is enough. */
  private passOnWarnings(messages: CompilerMessage[]): void {
    const remarks = new Map<string, Fault>()
    for (const warning of messages) {
      if (warning.type !== 'warning' || IDLE_WARNING.test(warning.message ?? '')) continue
      const remark = this.faultOf(warning)
      const key = `${remark.file}:${remark.line}`
      if (remark.file && !remarks.has(key) && remarks.size < MAX_WARNINGS) remarks.set(key, remark)
    }
    for (const remark of remarks.values()) this.context.warn(remark)
  }

  /** A message of the compiler's, at the innermost place that is in a file of the user's. */
  private faultOf({ message, what, location, stack = [] }: CompilerMessage): Fault {
    const places = [location, ...stack.toReversed().map((entry) => entry.location)]
    const place = places.find((one) => one && this.userNameOf(one.filename))
    const text = (message || what || 'the compiler failed')
      .replaceAll(/\/minizinc\/model\/|\.$/g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace('model.mzn', baseName(this.userNames.get(MODEL_PATH) ?? ''))
    if (!place) return { message: text }
    return {
      message: text,
      file: this.userNameOf(place.filename),
      line: place.firstLine,
      column: place.firstColumn,
    }
  }
}
