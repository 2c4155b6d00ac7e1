import { tightened } from '../../csp/tighten'
import { valuesOf, type Range } from '../../csp/domain'
import { InputError } from '../../fault'
import { accountForGoal } from '../../formats/flatzinc/annotations'
import { noteRowCounts } from '../../formats/flatzinc/matrices'
import { readFlatZinc } from '../../formats/flatzinc/reader'
import { writeSolution } from '../../formats/flatzinc/solutions'
import { parseFlatZinc } from '../../formats/flatzinc/syntax'
import type { Purpose } from '../../formats/purpose'
import type { LoadContext } from '../load-context'
import type { MiniZincCompiler } from '../minizinc/compiler'
import type { Value } from '../problem'
import type { Source } from '../source'
import type { Constraints } from './constraints'
import { quoted, startOf, withoutLines, Workspace } from '../minizinc/workspace'
import { declaredNames, itemFinder, itemsOf } from '../minizinc/outline'
import { printable } from '../minizinc/printing'

export async function miniZincConstraints(
  source: Source,
  context: LoadContext,
  purpose?: Purpose,
): Promise<Constraints> {
  const { encoding = 'auto', withOrigins = false } = source
  const compiler = await context.services.miniZinc()
  const workspace = new Workspace(compiler, source, context)
  context.progress(() => 'Compiling')
  const { variables: names, sets } = declaredNames(workspace)
  const { flatZinc, outputModel } = workspace.flatten({
    asWritten: encoding !== 'auto',
    withPaths: withOrigins,
    items: outputItemsFor(names),
  })
  const itemAt = itemFinder(withOrigins ? itemsOf(workspace, 'constraint') : [])
  const { csp, outputs } = withoutLines(() => {
    const model = parseFlatZinc(flatZinc)
    noteRowCounts(model, outputModel)
    accountForGoal(model.goal, purpose, ({ message }) => context.warn({ file: source.file.name, message }))
    return readFlatZinc(model, (_, path) => (path ? itemAt(startOf(path)) : undefined))
  })
  context.progress(() => 'Searching')
  const texts = new WeakMap<readonly Value[], string>()
  let print: ReturnType<MiniZincCompiler['printer']> | undefined

  return {
    csp,
    encoding,
    forSearch: () => (encoding === 'auto' ? tightened(csp) : csp),
    names,
    valuesOf(assignment) {
      const messages = (print ??= compiler.printer(printable(outputModel, sets)))(
        writeSolution(outputs, assignment),
      )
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

/** Sections of our own that show every variable, whatever the model's output item shows. */
function outputItemsFor(names: string[]): string {
  const written = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : quoted(name))
  const json = names.map((name) => `showJSON(${quoted(name)}), ","`)
  const dzn = names.map(
    (name) => `${JSON.stringify(`${written(name)} = `)}, showDzn(${quoted(name)}), ";\\n"`,
  )
  return `output :: "clausework-json" [${json.join(', ')}];\noutput :: "clausework-dzn" [${dzn.join(', ')}];`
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
