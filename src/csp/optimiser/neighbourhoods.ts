// Which variables to open up, about a given share of them: some rows, some columns, or what a broken wish touches.
import type { Random } from '../../random'
import { brokenWishes } from '../evaluate'
import type { Assignment, Csp, Row, Rule, Variable } from '../model'
import { variablesIn } from '../tree'

export type Neighbourhood = (share: number, current: Assignment) => Iterable<Variable>

export function neighbourhoodsOf(csp: Csp, random: Random): Neighbourhood[] {
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  const rows = csp.advice?.rows ?? shown.map((variable) => [variable])
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0)
  const places = new Map(
    rows.flatMap((row) => row.map((variable, column) => [variable, { row, column }] as const)),
  )
  const scopes = new Map<Rule, Variable[]>()
  const rulesOn = new Map<Variable, Rule[]>()
  const portion = (count: number, share: number): number =>
    Math.min(count, Math.max(2, Math.round(count * share)))

  function scopeOf(rule: Rule): Variable[] {
    if (!scopes.has(rule)) scopes.set(rule, [...variablesIn(rule.constraint)])
    return scopes.get(rule) ?? []
  }

  function inBrokenWish(current: Assignment): Variable {
    const broken = brokenWishes(csp, current)
    const scope = broken.length > 0 ? scopeOf(random.itemOf(broken)) : []
    return random.itemOf(scope.length > 0 ? scope : shown)
  }

  const someRows: Neighbourhood = (share) =>
    random.shuffled(rows).slice(0, portion(rows.length, share)).flat()

  const someColumns: Neighbourhood = (share) => {
    const length = portion(width, share)
    const first = Math.max(0, Math.min(width - length, random.below(width) - (length >> 1)))
    return rows.flatMap((row) => row.slice(first, first + length))
  }

  /** Some rows and some columns, around a cell that a broken wish reads. */
  const aroundBrokenWish: Neighbourhood = (share, current) => {
    const { row, column } = places.get(inBrokenWish(current)) ?? { row: rows[0], column: 0 }
    const length = portion(width, share ** (0.25 + random.fraction() / 2))
    const first = Math.max(0, Math.min(width - length, column - random.below(length)))
    const others = random.shuffled(rows).slice(0, portion(rows.length, (share * width) / length) - 1)
    return [row, ...others].flatMap((one) => one.slice(first, first + length))
  }

  /** The rows that begin with some values, such as all lessons at a few times. */
  const someValues: Neighbourhood = (share, current) => {
    const firstOf = ([first]: Row): number => current[first.index]
    const values = random.shuffled([...new Set(rows.map(firstOf))])
    const chosen = new Set(values.slice(0, portion(values.length, share)))
    const seed = places.get(inBrokenWish(current))
    if (seed) chosen.add(firstOf(seed.row))
    return rows.filter((row) => chosen.has(firstOf(row))).flat()
  }

  /** Spreads from a broken wish through the rules, small ones most readily. */
  const linkedToBrokenWish: Neighbourhood = (share, current) => {
    if (rulesOn.size === 0)
      for (const rule of csp.rules)
        for (const variable of scopeOf(rule))
          if (!rulesOn.get(variable)?.push(rule)) rulesOn.set(variable, [rule])
    const wanted = portion(shown.length, share)
    const opened = new Set<Variable>()
    const reached = [inBrokenWish(current)]
    for (let tries = 0; opened.size < wanted && tries < 8 * wanted; tries++) {
      const rules = rulesOn.get(random.itemOf(reached))
      const options = rules ? [random.itemOf(rules), random.itemOf(rules)].map(scopeOf) : [shown]
      const next = tries === 0 ? reached[0] : random.itemOf(options.sort((a, b) => a.length - b.length)[0])
      if (opened.has(next)) continue
      for (const variable of places.get(next)?.row ?? [next]) {
        opened.add(variable)
        reached.push(variable)
      }
    }
    return opened
  }

  if (shown.length === 0 || width === 0) return []
  return width > 3 ? [someRows, someColumns, aroundBrokenWish] : [someRows, someValues, linkedToBrokenWish]
}
