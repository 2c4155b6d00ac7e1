import { InputError } from '../../fault'
import { baseName } from '../../formats/file'
import { solverLibraryFor } from '../../formats/flatzinc/builtins'
import { readText } from '../../formats/text'
import type { CompilerMessage, MiniZincCompiler } from '../minizinc-compiler'
import type { Source } from '../source'

/** The user's files lie in one folder of the compiler's, and ours in another. */
export const MODEL_PATH = 'model/model.mzn'
const OUR_OUTPUT = 'ours/output.mzn'
const COMMON_ARGS = ['--solver', 'org.minizinc.mzn-fzn', '-G', '/minizinc/ours/library']

export interface Compiled {
  flatZinc: string
  outputModel: string
  /** The top-level decision variables. */
  names: string[]
}

/** A model's files as the compiler sees them. */
export class Workspace {
  readonly files: Record<string, string>
  private readonly userNames = new Map<string, string>()
  private readonly inputs: string[]

  constructor(
    private readonly compiler: MiniZincCompiler,
    { file, data = [], neighbours = [] }: Source,
    private readonly shouldStop: () => boolean,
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
      ...Object.entries(solverLibraryFor(texts)).map(([name, text]) => [`ours/library/${name}`, text]),
    ])
    this.inputs = given.slice(-1 - data.length).map(([path]) => path)
  }

  /** With `asWritten`, the compiler does not fold constraints into domains, so each can be shown and blamed. */
  compile({ asWritten, withPaths }: { asWritten: boolean; withPaths: boolean }): Compiled {
    const names = this.decisionVariables()
    const quoted = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : `'${name}'`)
    const section = (title: string, parts: string[]): string =>
      `output :: "${title}" [${parts.join(', ')}];\n`
    const ours =
      section(
        'clausework-json',
        names.map((name) => `showJSON(${quoted(name)}), ","`),
      ) +
      section(
        'clausework-dzn',
        names.map((name) => `${JSON.stringify(`${quoted(name)} = `)}, showDzn(${quoted(name)}), ";\\n"`),
      )
    const flags = [...(asWritten ? ['-g', '-O0'] : []), ...(withPaths ? ['--keep-paths'] : [])]
    const messages = this.run(
      ['-c', ...flags, '--fzn', 'out.fzn', '--ozn', 'out.ozn', OUR_OUTPUT],
      { [OUR_OUTPUT]: ours },
      ['out.fzn', 'out.ozn'],
    )
    const made = messages.at(-1)?.outputFiles
    if (!made?.['out.fzn']) throw new InputError('the compiler gave no result')
    return { names, flatZinc: made['out.fzn'], outputModel: made['out.ozn'] ?? '' }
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

  userNameOf(path: string): string | undefined {
    return this.userNames.get(path.replace(/^\/minizinc\//, ''))
  }

  throwAnyError(messages: CompilerMessage[]): void {
    const error = messages.find(({ type, message }) => type === 'error' || (type === 'exit' && message))
    if (!error) return
    const places = [error.location, ...(error.stack ?? []).toReversed().map(({ location }) => location)]
    const place = places.find((location) => location && this.userNameOf(location.filename))
    const message = (error.message || error.what || 'the compiler failed')
      .replaceAll(/\/minizinc\/model\/|\.$/g, '')
      .replace(/\s*\n\s*/g, ' ')
    throw new InputError(
      message.replace('model.mzn', baseName(this.userNames.get(MODEL_PATH) ?? '')),
      place && { file: this.userNameOf(place.filename), line: place.firstLine, column: place.firstColumn },
    )
  }

  /** The compiler lists the top-level names but not which are variables, so their declarations are looked up. */
  private decisionVariables(): string[] {
    const listing = this.run(['--model-types-only'])
      .flatMap(({ type, value }) => (type === 'stdout' ? value : []))
      .join('')
    const types = Object.entries(JSON.parse(listing).var_types.vars as Record<string, { type: string }>)
    const sources = [...this.userNames.keys()]
      .filter((path) => path.endsWith('.mzn'))
      .map((path) => this.files[path])
    const code = sources.join(';').replace(/"(?:[^"\\\n]|\\.)*"|%.*|\/\*[^]*?\*\//g, ' ')
    const heads = code.matchAll(/(?:^|;)([^;]*?[^:;]):\s*(?:'([^']+)'|([\p{L}_][\p{L}\p{N}_]*))/gu)
    const isPlainType = (type: string): boolean =>
      !/\b(var|any)\b/.test(type) && !/\btype\s+\w+\s*=/.test(code)
    const [parameters, variables] = [new Set<string>(), new Set<string>()]
    for (const [, type, quoted, plain] of heads)
      (isPlainType(type) ? parameters : variables).add(quoted ?? plain)
    for (const [, name] of code.matchAll(/\benum\s+(\w+)/g)) parameters.add(name)
    // In doubt a name counts as a variable: showing a parameter as well changes no count.
    return types
      .filter(
        ([name, { type }]) =>
          !['string', 'ann'].includes(type) && (variables.has(name) || !parameters.has(name)),
      )
      .map(([name]) => name)
  }

  private run(
    args: string[],
    extraFiles: Record<string, string> = {},
    outputFiles: string[] = [],
  ): CompilerMessage[] {
    const messages = this.compiler.run(
      [...COMMON_ARGS, ...this.inputs, ...args],
      { ...this.files, ...extraFiles },
      outputFiles,
      this.shouldStop,
    )
    this.throwAnyError(messages)
    return messages
  }
}
