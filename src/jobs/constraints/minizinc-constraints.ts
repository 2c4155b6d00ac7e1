import { valuesOf, type Range } from '../../csp/domain'
import { InputError } from '../../fault'
import { readFlatZinc, type FlatModel, type Locate } from '../../formats/flatzinc/reader'
import { writeSolution } from '../../formats/flatzinc/solutions'
import { parseFlatZinc } from '../../formats/flatzinc/syntax'
import type { JobContext } from '../job'
import type { MiniZincCompiler } from '../minizinc-compiler'
import type { Value } from '../problem'
import type { Source } from '../source'
import type { Constraints } from './load-constraints'
import { MODEL_PATH, Workspace } from './minizinc-compile'

export async function readConstraints(source: Source, context: JobContext): Promise<Constraints> {
  const { encoding = 'auto', withOrigins = false } = source
  const compiler = await context.services.miniZinc()
  const workspace = new Workspace(compiler, source, context.shouldStop)
  context.progress(() => 'Compiling')
  const { flatZinc, outputModel, names } = workspace.compile({
    asWritten: encoding !== 'auto' || source.question === 'why',
    withPaths: withOrigins,
  })
  const { csp, outputs } = withoutLines(() => readFlatZinc(parseFlatZinc(flatZinc), locator(workspace)))
  context.progress(() => 'Searching')
  const texts = new WeakMap<readonly Value[], string>()
  let print: ReturnType<MiniZincCompiler['printer']> | undefined

  return {
    csp,
    encoding,
    names,
    valuesOf(assignment) {
      const messages = (print ??= compiler.printer(outputModel))(writeSolution(outputs, assignment))
      workspace.throwAnyError(messages)
      const {
        'clausework-json': json = '',
        'clausework-dzn': dzn = '',
        ...sections
      } = messages.find(({ type }) => type === 'solution')?.output ?? {}
      const values = (JSON.parse(`[${json.slice(0, -1)}]`) as Value[]).map(plain)
      if (values.length !== names.length) throw new InputError('the output item could not be evaluated')
      const own = Object.entries(sections).flatMap(([title, text]) =>
        title !== 'raw' && typeof text === 'string' ? text : [],
      )
      texts.set(values, (own.length > 0 ? own.join('') : dzn).trimEnd())
      return values
    },
    describe: (values) => texts.get(values) ?? '',
  }
}

/** A line of the FlatZinc means nothing to someone who wrote MiniZinc. */
function withoutLines(read: () => FlatModel): FlatModel {
  try {
    return read()
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message) : error
  }
}

/** A path starts at the item of the model that the constraint came from. A declaration is never blamed. */
function locator(workspace: Workspace): Locate {
  const lines = workspace.files[MODEL_PATH].split('\n')
  return (_, path) => {
    const [file, first, column, last, , kind] = path?.split(';')[0].split('|') ?? []
    if (!file || !workspace.userNameOf(file) || kind === 'vd' || kind === 'id') return undefined
    if (!file.endsWith(MODEL_PATH))
      return { id: `${file}:${first}`, label: `${workspace.userNameOf(file)}, line ${first}` }
    const text = lines
      .slice(Number(first) - 1, Number(last))
      .join(' ')
      .slice(Number(column) - 1)
      .replace(/;.*/, '')
      .replace(/\s+/g, ' ')
    return {
      id: `line:${first}`,
      label: `line ${first}: ${text.length > 90 ? `${text.slice(0, 90)}…` : text}`,
    }
  }
}

/** MiniZinc's JSON, with an enum value as its name and a set as the list of its elements. */
function plain(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(plain)
  if (Array.isArray(value.set))
    return value.set.flatMap((item) =>
      Array.isArray(item) ? valuesOf([item as unknown as Range]) : [plain(item)],
    )
  if ('e' in value && Object.keys(value).every((key) => 'cei'.includes(key)))
    return value.c ? `${value.c}(${plain(value.e)})` : value.i ? `${value.e}_${value.i}` : value.e
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, plain(field)]))
}
