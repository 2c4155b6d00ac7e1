import type { Constraint } from '../../csp/model'
import type { Evaluator } from './expressions'
import type { Item } from './items'
import { answerIn, asConditions, asNumbers } from './readings'
import { inField, Mistake, suggestionFor } from './mistakes'
import { parseFormula, parseLoop, type Loop, type Node, type Parsed } from './syntax'
import { written, type Stretch } from './tokens'

/** The texts of one rule, by their fields. Each is parsed once, and its names are checked even if no case uses it. */
export class Formulas {
  private readonly trees = new Map<string, Node>()
  private readonly loop: Loop = { letters: [] }

  constructor(
    private readonly texts: Record<string, string>,
    readonly evaluator: Evaluator,
  ) {
    const { each = '', ...others } = texts
    if (each.trim() !== '') this.loop = inField('each', each, () => this.checked(parseLoop(each)))
    for (const [field, text] of Object.entries(others))
      this.trees.set(
        field,
        inField(field, text, () => this.checked(parseFormula(text))),
      )
  }

  /** What `use` makes of the list that a field stands for. */
  read<T>(field: string, use: (items: Item[], where: Stretch) => T): T {
    const tree = this.trees.get(field) as Node
    return inField(field, this.texts[field], () => use(this.evaluator.list(tree), tree))
  }

  numbers<T>(field: string, use: (items: Item[], where: Stretch) => T): T {
    return this.read(field, (items, where) => use(asNumbers(items, where, this.evaluator.scope), where))
  }

  conditions<T>(field: string, use: (items: Item[], where: Stretch) => T): T {
    return this.read(field, (items, where) => use(asConditions(items, this.evaluator.scope), where))
  }

  /** Goes through the cases of "for each". Without it there is one, which has no members. */
  forEach(visit: (members: [letter: string, label: string][], guard: Constraint) => void): void {
    const { letters, scope } = this.evaluator
    inField('each', this.texts.each, () =>
      this.evaluator.forEach(this.loop, (guard) =>
        visit(
          [...letters].map(([letter, member]) => [letter, scope.labelOf(member)]),
          guard,
        ),
      ),
    )
  }

  private checked<Tree>({ tree, names, letters }: Parsed<Tree>): Tree {
    const { scope } = this.evaluator
    const taken = letters.find(({ text }) => scope.has(text))
    if (taken) throw new Mistake(`the name "${taken.text}" is already in use; choose another letter`, taken)
    const own = [...this.loop.letters.map(({ letter }) => letter), ...letters].map(({ text }) => text)
    const unknown = names.find(
      ({ text }) => !scope.has(text) && !own.includes(text) && answerIn(text) === undefined,
    )
    if (!unknown) return tree
    const { text } = unknown
    const [set = '1..3'] = [...scope.sets.keys()].map(written)
    const otherwise = /^if\b/i.test(text)
      ? 'write a implies b, or if(condition, a, b)'
      : `declare it, or let it go through a set, as in "for each ${text} in ${set}"`
    const advice = suggestionFor(text, [...scope.namesInUse, ...own], otherwise)
    throw new Mistake(`there is no variable or value called "${text}"; ${advice}`, unknown)
  }
}
