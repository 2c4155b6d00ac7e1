// Which declarations of a FlatZinc model are shown, and which are two names for one thing.
import { ENDLESS } from '../../csp/bounds'
import { contains } from '../../csp/domain'
import { annotation } from './annotations'
import type { Declaration, Expression, FlatZinc } from './syntax'

export const isShown = ({ annotations }: Declaration): boolean =>
  (annotation(annotations, 'output_var') ?? annotation(annotations, 'output_array')) !== undefined

/** The variables that a solution shows, each with the name to give its Boolean variables. */
export function titlesOf(shown: Declaration[], declared: Map<string, Declaration>): Map<string, string> {
  const titles = new Map<string, string>()
  const visit = (name: string, title: string): void => {
    if (titles.has(name)) return
    titles.set(name, title)
    const value = declared.get(name)?.value
    if (typeof value === 'object' && value.kind === 'array')
      value.items.forEach((item, i) => visit(nameOf(item), `${title}[${i + 1}]`))
    else visit(nameOf(value), title)
  }
  for (const { name, ownName = name } of shown) visit(name, ownName)
  return titles
}

/** An integer that is only a Boolean's 0 or 1 can be that very variable. */
export function booleanTwins(
  constraints: FlatZinc['constraints'],
  declared: Map<string, Declaration>,
  titles: Map<string, string>,
): Map<string, Expression> {
  const twins = new Map<string, Expression>()
  const calls = constraints.filter(({ name }) => name === 'bool2int')
  const uses = new Map<string, number>()
  for (const { args } of calls) uses.set(nameOf(args[1]), (uses.get(nameOf(args[1])) ?? 0) + 1)
  for (const { args } of calls) {
    const [flag, number] = args.map((argument) => declared.get(nameOf(argument)))
    const arePlain = [flag, number].every(
      (one) => one?.isVariable && one.value === undefined && one.length === undefined,
    )
    if (
      !number ||
      !arePlain ||
      flag?.type !== 'bool' ||
      number.type !== 'int' ||
      titles.has(number.name) ||
      uses.get(number.name) !== 1
    )
      continue
    if ([0, 1].every((value) => contains(number.domain ?? ENDLESS, value))) twins.set(number.name, args[0])
  }
  return twins
}

/** The model's own free variables that no solution shows. */
export function hiddenVariables({ declarations }: FlatZinc): Declaration[] {
  const titles = titlesOf(declarations.filter(isShown), new Map(declarations.map((one) => [one.name, one])))
  const isOwn = ({ name, annotations }: Declaration): boolean =>
    !name.startsWith('X_INTRODUCED') &&
    !annotation(annotations, 'var_is_introduced') &&
    !annotation(annotations, 'is_defined_var')
  return declarations.filter(
    (one) => one.isVariable && one.value === undefined && isOwn(one) && !titles.has(one.name),
  )
}

export function nameOf(expression: Expression | undefined): string {
  return typeof expression === 'object' && expression.kind === 'name' ? expression.name : ''
}
