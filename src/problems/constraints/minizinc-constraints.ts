import { tightened } from '../../csp/tighten'
import { valuesOf, type Range } from '../../csp/domain'
import { InputError } from '../../fault'
import { accountForGoal } from '../../formats/flatzinc/annotations'
import { noteReshaping } from '../../formats/flatzinc/matrices'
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
import { relabelling } from '../minizinc/labels'
import { declaredNames, itemFinder, itemsOf } from '../minizinc/outline'
import { printable } from '../minizinc/printing'

const OUR_SECTION = 'clausework-values'

export async function miniZincConstraints(
  source: Source,
  context: LoadContext,
  purpose?: Purpose,
): Promise<Constraints> {
  const { encoding = 'auto', withOrigins = false, isAsPrinted } = source
  const compiler = await context.services.miniZinc()
  const workspace = new Workspace(compiler, source, context)
  context.progress(() => 'Compiling')
  const { variables, sets } = declaredNames(workspace)
  const declared = isAsPrinted ? [] : variables
  const names = declared.map(({ name }) => name)
  const { flatZinc, outputModel } = workspace.flatten({
    asWritten: encoding !== 'auto',
    withPaths: withOrigins,
    items: outputItemFor(names),
  })
  const itemAt = itemFinder(withOrigins ? itemsOf(workspace, 'constraint') : [])
  const { csp, outputs } = withoutLines(() => {
    const model = parseFlatZinc(flatZinc)
    noteReshaping(model, outputModel)
    accountForGoal(model.goal, purpose, ({ message }) => context.warn({ file: source.file.name, message }))
    return readFlatZinc(model, (_, path) => (path ? itemAt(startOf(path)) : undefined))
  })
  context.progress(() => 'Searching')
  const texts = new WeakMap<readonly Value[], string>()
  let relabel: Constraints['labelled']
  let print: ReturnType<MiniZincCompiler['printer']> | undefined

  return {
    csp,
    encoding,
    forSearch: () => (encoding === 'auto' ? tightened(csp) : csp),
    names,
    dimensions: declared.map(({ dimensions }) => dimensions),
    labelled: (variable) => (relabel ??= relabelling(workspace, variables))(variable),
    valuesOf(assignment) {
      const messages = (print ??= compiler.printer(printable(outputModel, sets)))(
        writeSolution(outputs, assignment),
      )
      workspace.throwAnyError(messages)
      const { [OUR_SECTION]: json = [], ...sections } =
        messages.find(({ type }) => type === 'solution')?.output ?? {}
      const values = (json as Value[]).map(plain)
      if (values.length !== names.length) throw new InputError('the output item could not be evaluated')
      const shown = Object.entries(sections).flatMap(([title, text]) =>
        title !== 'raw' && typeof text === 'string' ? text : [],
      )
      texts.set(values, shown.join('').trimEnd())
      return values
    },
    describe: (values) => texts.get(values) ?? '',
  }
}

/**
 * A section of our own that has every variable, whatever the model shows. As it is JSON, the compiler still writes its
 * usual text for a model with no output item.
 */
function outputItemFor(names: string[]): string {
  const tuple = names.map((name) => `${quoted(name)},`).join(' ')
  return tuple && `output :: json_section("${OUR_SECTION}") (${tuple});`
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
