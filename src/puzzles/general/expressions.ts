// What a formula stands for. Every one is a list: `x` is all of an array, `x[1,*]` one row.
import { COST, type Budget } from '../../csp/budget'
import * as build from '../../csp/build'
import { domainOf } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { listed } from '../../words'
import { consecutive } from '../form'
import { FUNCTIONS } from './functions'
import { indexed, type Context } from './indexing'
import {
  aligned,
  allHold,
  compared,
  conditionItem,
  implied,
  isFixed,
  joined,
  Members,
  numberItem,
  paired,
  single,
  sumOf,
  times,
  totalOf,
  unguarded,
  whole,
  worked,
  type Item,
} from './items'
import { Mistake, suggestionFor } from './mistakes'
import { answerIn, asConditions, asNumbers, comparable, oneOf, sidesOf } from './readings'
import type { Scope } from './scope'
import type { Loop, Node, NodeOf } from './syntax'

/** Reads formulas while the letters of their loops stand for one member after another. */
export class Evaluator implements Context {
  readonly letters = new Map<string, Item>()
  /** Hears of each cell of data that is looked up. */
  onFact?: (fact: string) => void

  /** A short text can stand for millions of terms, so they are paid for as they are made. */
  constructor(
    readonly scope: Scope,
    readonly budget: Budget,
  ) {}

  /** Some of the items may have guards. */
  list(node: Node): Item[] {
    const items = this.itemsOf(node)
    this.budget.spend(items.length * (node.kind === 'name' || node.kind === 'list' ? COST.slot : COST.node))
    return items
  }

  values(node: Node): Item[] {
    return unguarded(this.list(node), node)
  }

  private numbers(node: Node): Item[] {
    return asNumbers(this.values(node), node, this.scope)
  }

  condition(node: Node): Constraint {
    return allHold(asConditions(this.list(node), this.scope), node)
  }

  /** Calls `visit` for each way to give the letters members, with what is left of "where" if it is not false. */
  forEach(loop: Loop, visit: (guard: Constraint) => void, depth: number = 0): void {
    if (depth === loop.letters.length) {
      const guard = loop.where ? this.condition(loop.where) : true
      if (guard !== false) visit(guard)
      return
    }
    const { letter, over } = loop.letters[depth]
    if (this.letters.has(letter.text))
      throw new Mistake(`"${letter.text}" already stands for something here; choose another letter`, letter)
    for (const item of this.membersOf(over)) {
      this.budget.spend(COST.node)
      this.letters.set(letter.text, item)
      this.forEach(loop, visit, depth + 1)
    }
    this.letters.delete(letter.text)
  }

  private membersOf(node: Node): Item[] {
    const items = this.values(node).map((item) => whole(item, node))
    const values = [...new Set(items.map(({ term }) => term))]
    if (!values.every(isFixed))
      throw new Mistake('"for" goes through a set, a range or data, not variables; use their indices', node)
    if (items.some(({ type }) => type !== items[0].type))
      throw new Mistake('"for" goes through numbers or names, but not both; make two rules', node)
    return new Members(values, items.at(0)?.type ?? 'number').items
  }

  private itemsOf(node: Node): Item[] {
    switch (node.kind) {
      case 'number':
        return [node.value]
      case 'name':
        return this.named(node)
      case 'index':
        return indexed(node, this)
      case 'call':
        return this.called(node)
      case 'list':
        return node.parts.flatMap((part) => this.list(part))
      case 'for':
        return this.gathered(node)
      case 'range':
        return this.range(node)
      case 'negative':
        return this.numbers(node.of).map(({ term, places }) => numberItem(sumOf([term], [-1]), places))
      case 'sum':
        return this.sum(node)
      case 'product':
        return this.product(node)
      case 'compare':
        return paired(this.values(node.left), this.values(node.right), node, (a, b) => {
          const [left, right] = sidesOf(a, node.relation, b, node, this.scope)
          return conditionItem(compared(left.term, node.relation, right.term))
        })
      case 'in':
      case 'not in':
        return this.among(node)
      case 'not':
        return [conditionItem(build.not(this.condition(node.of)))]
      case 'and':
      case 'or':
        return [conditionItem(this.junction(node.kind, node.parts))]
      case 'implies': {
        const condition = this.condition(node.left)
        return [conditionItem(condition === false || implied(condition, this.condition(node.right)))]
      }
      case 'iff': {
        const [left, right] = [node.left, node.right].map((side) => conditionItem(this.condition(side)).term)
        return [conditionItem(compared(left, '=', right))]
      }
    }
  }

  private named(node: NodeOf<'name'>): Item[] {
    const { name } = node
    const { grids, sets, valueNumbers } = this.scope
    const known = this.letters.get(name) ?? sets.get(name)?.items
    if (known) return [known].flat()
    const axes = grids.get(name)?.axes
    if (axes) return indexed({ ...node, kind: 'index', indices: axes.map(() => '*') }, this)
    const value = valueNumbers.get(name)
    if (value !== undefined) return [{ term: value, type: 'name' }]
    const answer = answerIn(name)
    if (answer !== undefined) return [conditionItem(answer)]
    throw new Mistake(`"${name}" is used outside its "for"; move the bracket, or give it a "for" here`, node)
  }

  private called(node: NodeOf<'call'>): Item[] {
    if (node.name === 'if') return this.chosen(node)
    const apply = FUNCTIONS.get(node.name)
    if (apply) return [apply(this.list(node.of), node.of, this.scope, this.budget)].flat()
    const names = [...FUNCTIONS.keys(), 'if']
    const advice = this.scope.namesInUse.some((name) => name.toLowerCase() === node.name)
      ? 'an index goes in square brackets'
      : suggestionFor(node.name, names, `there are ${listed(names)}`)
    throw new Mistake(`there is no function "${node.name}"; ${advice}`, node)
  }

  private chosen({ of }: NodeOf<'call'>): Item[] {
    if (of.kind !== 'list' || of.parts.length !== 3) throw new Mistake('write if(condition, a, b)', of)
    const condition = this.condition(of.parts[0])
    if (typeof condition === 'boolean') return this.list(of.parts[condition ? 1 : 2])
    return paired(this.values(of.parts[1]), this.values(of.parts[2]), of, (a, b) => {
      const items = comparable([b, a], of, this.scope)
      return oneOf(items, build.element(build.truth(condition), [items[0].term, items[1].term]))
    })
  }

  private gathered({ of, loop }: NodeOf<'for'>): Item[] {
    const items: Item[] = []
    this.forEach(loop, (guard) => {
      for (const item of this.list(of))
        items.push(guard === true ? item : { ...item, guard: joined('and', [guard, item.guard ?? true]) })
    })
    return items
  }

  private range(node: Node & { left: Node; right: Node }): Item[] {
    const [low, high] = [node.left, node.right].map((end) => {
      const { term, type } = whole(single(this.values(end), end), end)
      if (isFixed(term) && type === 'number') return term
      throw new Mistake('a range goes between fixed numbers; for anything else, compare with <=', end)
    })
    this.budget.expect((high - low) * COST.node)
    return consecutive(high - low + 1, low).map((value) => numberItem(value))
  }

  private sum(node: NodeOf<'sum'>): Item[] {
    const parts = node.parts.map((part) => this.numbers(part))
    const longest = parts.reduce((left, right) => paired(left, right, node, (first) => first))
    this.budget.spend(longest.length * parts.length * 3 * COST.slot)
    return longest.map((_, i) =>
      totalOf(
        parts.map((part) => part[i] ?? part[0]),
        node.signs,
      ),
    )
  }

  private product(node: NodeOf<'product'>): Item[] {
    return node.operators.reduce((left, operator, i) => {
      this.budget.spend(left.length * 2 * COST.node)
      return paired(left, this.numbers(node.parts[i + 1]), node, (first, second) => {
        if (operator === '*')
          return numberItem(times(first.term, second.term), (first.places ?? 0) + (second.places ?? 0))
        const [{ term: a, places }, { term: b }] = aligned([first, second])
        return numberItem(worked(build.arithmetic(a, operator, b), [a, b]), operator === 'mod' ? places : 0)
      })
    }, this.numbers(node.parts[0]))
  }

  private among(node: Node & { left: Node; right: Node }): Item[] {
    const sought = this.values(node.left)
    const all = comparable([...sought, ...this.values(node.right)], node, this.scope)
    const [items, choices] = [all.slice(0, sought.length), all.slice(sought.length).map(({ term }) => term)]
    const domain = choices.length > 0 && choices.every(isFixed) ? domainOf(choices) : undefined
    this.budget.spend(items.length * choices.length * (domain ? 1 : COST.node))
    return items.map(({ term }) => {
      const isAmong =
        domain && !isFixed(term)
          ? build.member(term, domain)
          : joined(
              'or',
              choices.map((choice) => compared(term, '=', choice)),
            )
      return conditionItem(node.kind === 'in' ? isAmong : build.not(isAmong))
    })
  }

  /** Stops at a part that the data decides, so that `i < 3 and x[i + 1] > 0` never looks beyond x. */
  private junction(kind: 'and' | 'or', parts: readonly Node[]): Constraint {
    const conditions: Constraint[] = []
    for (const part of parts) if (conditions.at(-1) !== (kind === 'or')) conditions.push(this.condition(part))
    return joined(kind, conditions)
  }
}
