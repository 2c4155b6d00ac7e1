import { factorOf } from '../csp/degree'
import { sizeOf, valuesOf, type Domain } from '../csp/domain'
import type { Constraint, Csp, Rule, Term, Variable } from '../csp/model'
import type { Warn } from '../fault'
import { formOf, type Puzzle } from '../puzzles/forms'
import { translate } from '../puzzles/translate'

const KEYWORDS =
  'ann annotation any array bool case constraint default diff div else elseif endif enum false float function if in include int intersect let list maximize minimize mod not of op opt output par predicate record satisfy set solve string subset superset symdiff test then true tuple type union var where xor'
/** Names that the standard library has taken for annotations and constants. */
const TAKEN =
  /^(_|infinity$|objective$|domain$|bounds$|complete$|largest$|smallest$|occurrence$|impact$|indomain|outdomain|first_fail$|input_order$)/

/** A readable model with the same solutions. A named value becomes its number, with a key in a comment. */
export function writeMiniZinc({ variables, rules, objective }: Csp, title: string): string {
  const used = new Set(KEYWORDS.split(' '))
  const names = variables.map(({ name }) => {
    const plain = name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_').replace(/_$/, '')
    let unique = /^[a-z]/i.test(plain) && !TAKEN.test(plain) ? plain : `v${plain}`
    while (used.has(unique)) unique += '_'
    used.add(unique)
    return unique
  })
  let helpers = new Set<Variable>()
  const list = <T>(items: readonly T[], write: (item: T) => string): string =>
    `[${items.map((item) => write(item)).join(', ')}]`
  const declaration = (variable: Variable): string =>
    `var ${variable.isBoolean ? 'bool' : setOf(variable.domain)}: ${names[variable.index]};`

  function term(node: Term, isOperand: boolean = false): string {
    const wrapped = (text: string): string => (isOperand ? `(${text})` : text)
    if (typeof node === 'number') return node < 0 ? wrapped(String(node)) : String(node)
    switch (node.kind) {
      case 'variable':
        if (node.isHelper) helpers.add(node)
        return names[node.index]
      case 'sum': {
        const parts = node.terms.map(
          (part, i) =>
            `${node.weights[i] < 0 ? '- ' : '+ '}${Math.abs(node.weights[i]) === 1 ? '' : `${Math.abs(node.weights[i])} * `}${term(part, node.weights[i] !== 1)}`,
        )
        return wrapped(
          parts
            .join(' ')
            .replace(/^\+ /, '')
            .replace(/\+ -(?=\d)/g, '- ') || '0',
        )
      }
      case 'truth':
        return `bool2int(${condition(node.of)})`
      case 'abs':
        return `abs(${term(node.of)})`
      case 'min':
      case 'max':
        return `${node.kind}(${list(node.terms, term)})`
      case 'element':
        return `${list(node.items, term)}[${term(node.index)} + 1]`
      case 'arithmetic':
        return wrapped(
          `${term(node.left, true)} ${{ times: '*', div: 'div', mod: 'mod', pow: '^' }[node.operator]} ${term(node.right, true)}`,
        )
    }
  }

  function condition(node: Constraint): string {
    const inner = (part: Constraint): string => `(${condition(part)})`
    if (typeof node === 'boolean') return String(node)
    switch (node.kind) {
      case 'compare':
        return `${term(node.left)} ${node.relation} ${term(node.right)}`
      case 'member':
        return sizeOf(node.domain) === 1
          ? `${term(node.term)} = ${node.domain[0][0]}`
          : `${term(node.term)} in ${setOf(node.domain)}`
      case 'all-different':
        return node.except === undefined
          ? `all_different(${list(node.terms, term)})`
          : `all_different_except(${list(node.terms, term)}, {${node.except}})`
      case 'table':
        return `${node.allowed ? '' : 'not '}table(${list(node.terms, term)}, [|${node.rows.map((row) => row.join(', ')).join(' | ')}|])`
      case 'count': {
        const bound =
          node.min === node.max
            ? `= ${node.min}`
            : node.min <= 0
              ? `<= ${node.max}`
              : node.max >= node.of.length
                ? `>= ${node.min}`
                : `in ${node.min}..${node.max}`
        return `count(${list(node.of, condition)}) ${bound}`
      }
      case 'not':
        return `not ${inner(node.of)}`
      case 'iff':
        return `${inner(node.left)} <-> ${inner(node.right)}`
      case 'and':
      case 'or':
      case 'xor':
        return (
          node.of.map(inner).join({ and: ' /\\ ', or: ' \\/ ', xor: ' xor ' }[node.kind]) ||
          String(node.kind === 'and')
        )
      case 'disjunctive':
      case 'cumulative': {
        const runs = `${list(node.tasks, ({ start }) => term(start))}, ${list(node.tasks, ({ duration }) => term(duration))}`
        if (node.tasks.length === 0) return 'true'
        return node.kind === 'disjunctive'
          ? `disjunctive(${runs})`
          : `cumulative(${runs}, ${list(node.tasks, ({ demand }) => term(demand))}, ${term(node.capacity)})`
      }
    }
  }

  /** A helper is local to its rule, so that it never multiplies a count. */
  function ruleText({ constraint }: Rule): string {
    helpers = new Set()
    const body = condition(constraint)
    return helpers.size === 0 ? body : `let { ${[...helpers].map(declaration).join(' ')} } in ${body}`
  }

  const comment = (text: string): string => `% ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`
  const keys = new Set(
    variables.flatMap(({ valueNames }) =>
      valueNames ? comment(valueNames.map((name, value) => `${value} is ${name}`).join(', ')) : [],
    ),
  )
  const required = rules.filter(({ weight }) => weight === undefined)
  const wishes = rules.filter(({ weight }) => weight !== undefined)
  const factorText = (wish: Rule): string =>
    wish.degree ? term(factorOf(wish.degree), true) : `(1 - bool2int(${ruleText(wish)}))`
  const costs = wishes.map(
    (wish) =>
      `\n  ${objective?.direction === 'maximise' ? '-' : '+'} ${wish.weight} * ${factorText(wish)} ${comment(wish.label)}`,
  )
  const goal = `${objective?.direction === 'maximise' ? 'maximize' : 'minimize'} ${term(objective?.term ?? 0)}${costs.join('')}${costs.length > 0 ? '\n' : ''}`
  return [
    comment(title),
    'include "globals.mzn";',
    '',
    ...keys,
    ...variables.filter(({ isHelper }) => !isHelper).map(declaration),
    ...required.map(
      (rule, i) =>
        `${required[i - 1]?.id === rule.id ? '' : `\n${comment(rule.label)}\n`}constraint ${ruleText(rule)};`,
    ),
    '',
    `solve ${objective || wishes.length > 0 ? goal : 'satisfy'};\n`,
  ].join('\n')
}

function setOf(domain: Domain): string {
  if (domain.length === 1) return domain[0].join('..')
  return sizeOf(domain) <= 50
    ? `{${valuesOf(domain).join(', ')}}`
    : domain.map((range) => range.join('..')).join(' union ')
}

export const writePuzzleAsMiniZinc = (puzzle: Puzzle, warn: Warn): string =>
  writeMiniZinc(translate(puzzle, { warn }).csp, puzzle.title || formOf(puzzle).title)
