// Which constraints of a model clash. The compiler merges equal variables, shares subexpressions and uses
// one constraint to simplify the next, so a piece of FlatZinc cannot be blamed on one constraint. Each
// question is therefore put to the model itself, compiled afresh with some of its constraints taken out.
import type { Origin } from '../../cnf/cnf'
import { findClash } from '../../csp/explain'
import type { Csp } from '../../csp/model'
import { findShortfall } from '../../csp/shortfall'
import { InputError, Stopped } from '../../fault'
import { readFlatZinc, readLoosely } from '../../formats/flatzinc/reader'
import { parseFlatZinc } from '../../formats/flatzinc/syntax'
import { counted } from '../../words'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import type { Explanation } from '../../csp/explanation'
import { describeShortfall } from '../../csp/shortfall-words'
import { startOf, withoutLines, Workspace, type Flattened } from './workspace'
import { itemFinder, itemsOf, type Passage } from './outline'

/** The clash is the answer. Looking for the fewest constraints to drop may compile the model this often, and ask this often whether to stop. */
const DROP_BUDGET = { compiles: 20, polls: 3000 }
/** Stands in for a constraint: an item that says nothing, and is no longer than the word "constraint". */
const NOTHING = 'output[]'
const ANY_RULE = { id: 'model', label: 'The model' }

type Trial = Pick<Explanation, 'status' | 'arithmetic'>

const UNDECIDED: Trial = { status: 'unknown' }

export async function explainModel(source: Source, context: LoadContext): Promise<Explanation> {
  const workspace = new Workspace(await context.services.miniZinc(), source, context)
  context.progress(() => 'Compiling')
  const { flatZinc } = workspace.flatten()
  const { csp } = withoutLines(() => readFlatZinc(parseFlatZinc(flatZinc), () => ANY_RULE))
  const whole = decide(csp, context.shouldStop)
  if (whole.status !== 'unsat') return { status: whole.status, rules: [], isMinimal: false }

  const trials = new Trials(workspace, context, whole)
  const clash = trials.shrink(trials.items)
  if (clash.length === 0)
    return { status: 'unsat', ...blameDeclarations(workspace, trials.items, context.shouldStop) }
  const isMinimal = clash.every((item) => trials.of(without(clash, [item])).status === 'sat')
  const drop = trials.fewestToDrop(clash)
  return {
    status: 'unsat',
    rules: clash.map(originOf),
    isMinimal,
    arithmetic: trials.of(clash).arithmetic,
    drop: drop && { rules: drop.map(originOf), isFewest: true },
  }
}

const originOf = ({ id, label }: Origin): Origin => ({ id, label })
const without = (all: Passage[], some: Passage[]): Passage[] => all.filter((item) => !some.includes(item))

function decide({ variables, rules }: Csp, shouldStop: () => boolean): Trial {
  const shortfall = findShortfall({ variables, rules })
  if (shortfall)
    return { status: 'unsat', arithmetic: shortfall.possible > 0 ? describeShortfall(shortfall) : undefined }
  const fixed = rules.map((rule) => ({ ...rule, isStructural: true }))
  return { status: findClash({ variables, rules: fixed }, shouldStop).status }
}

class Trials {
  readonly items: Passage[]
  private readonly known = new Map<string, Trial>()
  private left = { compiles: Infinity, polls: Infinity }

  constructor(
    private readonly workspace: Workspace,
    private readonly context: LoadContext,
    whole: Trial,
  ) {
    this.items = itemsOf(workspace, 'constraint')
    this.known.set(keyOf(this.items), whole)
  }

  /** Takes out of a clash all that it can do without: by halves, and at last one by one. */
  shrink(clash: Passage[]): Passage[] {
    let kept = clash
    const halves = (some: Passage[]): Passage[][] => [
      some.slice(0, some.length >> 1),
      some.slice(some.length >> 1),
    ]
    const pending = clash.length > 1 ? halves(clash) : [clash]
    for (let some = pending.pop(); some; some = pending.pop()) {
      this.context.progress(() => `${counted(kept.length, 'constraint')} clash`)
      if (this.of(without(kept, some)).status === 'unsat') kept = without(kept, some)
      else if (some.length > 1) pending.push(...halves(some))
    }
    return kept
  }

  /** Whatever is dropped must break every clash, so it tries the fewest that break all those found so far. */
  fewestToDrop(first: Passage[]): Passage[] | undefined {
    this.left = { ...DROP_BUDGET }
    for (const clashes = [first]; ;) {
      const drop = smallestHittingSet(clashes, () => this.shouldStop())
      const status = drop && this.of(without(this.items, drop)).status
      if (!drop || status !== 'unsat') return status === 'sat' ? drop : undefined
      clashes.push(this.shrink(without(this.items, drop)))
    }
  }

  /** The outcome with just these constraints. */
  of(kept: Passage[]): Trial {
    const trial =
      this.known.get(keyOf(kept)) ??
      (this.shouldStop() || --this.left.compiles < 0 ? UNDECIDED : this.run(kept))
    this.known.set(keyOf(kept), trial)
    return trial
  }

  private run(kept: Passage[]): Trial {
    const shouldStop = (): boolean => this.shouldStop()
    try {
      const { flatZinc } = flattenWithout(this.workspace, without(this.items, kept))
      const { narrower, wider } = readLoosely(parseFlatZinc(flatZinc), () => ANY_RULE)
      const relaxed = wider && decide(wider, shouldStop)
      if (relaxed?.status === 'unsat') return relaxed
      const trial = decide(narrower, shouldStop)
      return wider && trial.status === 'unsat' ? UNDECIDED : trial
    } catch (error) {
      // The rest of a model may need the bounds that a constraint gave, even to be compiled.
      if (error instanceof InputError || error instanceof Stopped) return UNDECIDED
      throw error
    }
  }

  private shouldStop(): boolean {
    return this.context.shouldStop() || --this.left.polls < 0
  }
}

const keyOf = (items: Passage[]): string => items.map(({ id }) => id).join()

/** Everything else stays at its line and column. */
function flattenWithout(workspace: Workspace, items: Passage[], withPaths: boolean = false): Flattened {
  const files: Record<string, string> = {}
  for (const { path, start, end } of items.toReversed()) {
    const text = files[path] ?? workspace.files[path]
    const blanks = text.slice(start + NOTHING.length, end).replace(/[^\n]/gu, ' ')
    files[path] = text.slice(0, start) + NOTHING + blanks + text.slice(end)
  }
  return workspace.flatten({ files, withPaths, asWritten: withPaths, isQuiet: true })
}

function smallestHittingSet(clashes: Passage[][], shouldStop: () => boolean): Passage[] | undefined {
  function extend(chosen: Passage[], room: number): Passage[] | undefined {
    const whole = clashes.find((clash) => !clash.some((item) => chosen.includes(item)))
    if (!whole) return chosen
    for (const item of room > 0 && !shouldStop() ? whole.toReversed() : []) {
      const found = extend([...chosen, item], room - 1)
      if (found) return found
    }
    return undefined
  }
  for (let size = 1; size <= clashes.length; size++) {
    const found = extend([], size)
    if (found) return found
  }
  return undefined
}

/** With no constraint left, the fault is in a declaration's domain or value. */
function blameDeclarations(
  workspace: Workspace,
  items: Passage[],
  shouldStop: () => boolean,
): Pick<Explanation, 'rules' | 'isMinimal'> {
  const { flatZinc, inconsistency } = flattenWithout(workspace, items, true)
  const at = itemFinder(itemsOf(workspace, 'variable declaration'))
  const found = inconsistency && at(inconsistency)
  if (found) return { rules: [originOf(found)], isMinimal: true }
  const { narrower } = readLoosely(parseFlatZinc(flatZinc), (_, path) =>
    path ? at(startOf(path)) : undefined,
  )
  const { rules, isMinimal } = findClash(narrower, shouldStop)
  return { rules, isMinimal }
}
