// The library's way in to constraint problems.
import { shown } from '../cnf/checks'
import type { Origin } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import * as domains from '../csp/domain'
import * as encoder from '../csp/encode'
import { encodingNames, type EncodingName } from '../csp/encodings/names'
import type { Assignment, Constraint, Csp } from '../csp/model'
import * as optimiser from '../csp/optimise'
import { InputError } from '../fault'
import { requireFunction } from './clauses'
import { Inspector } from './csp-inspector'
import { requireBound, requireDomain, requireOneOf, requireWhole } from './csp-parts'

/** The whole numbers from `low` to `high`, both included. */
export function range(low: number, high: number): domains.Domain {
  for (const bound of [low, high]) requireBound(bound)
  return domains.range(low, high)
}

export function domainOf(values: Iterable<number>): domains.Domain {
  if (!values?.[Symbol.iterator]) throw new InputError(`expected a list of values, not ${shown(values)}`)
  const list = [...values]
  list.forEach(requireWhole)
  return domains.domainOf(list)
}

export class CspEncoder extends encoder.CspEncoder {
  private readonly inspector: Inspector

  constructor(csp: Csp, encoding: EncodingName = 'auto') {
    const { safe, inspector } = inspect(csp, encoding)
    super(safe, encoding)
    this.inspector = inspector
  }

  override require(origin: Origin, constraint: Constraint, unless?: readonly Literal[]): void {
    const safe = naming(origin.label, () => this.inspector.constraint(constraint))
    super.require(origin, safe, unless)
  }
}

/** Finds the best solution, and gives `improve` each better one on the way. */
export function optimise(
  csp: Csp,
  encoding: EncodingName = 'auto',
  shouldStop: () => boolean = () => false,
  improve: (assignment: Assignment) => void = () => {},
): optimiser.Optimum {
  requireFunction(shouldStop, 'shouldStop')
  requireFunction(improve, 'improve')
  return optimiser.optimise(inspect(csp, encoding).safe, encoding, {
    shouldStop,
    improve: (better) => improve(better),
  })
}

function inspect(csp: Csp, encoding: EncodingName): { safe: Csp; inspector: Inspector } {
  if (!Array.isArray(csp?.variables) || !Array.isArray(csp.rules))
    throw new InputError(`expected a problem from CspBuilder, not ${shown(csp)}`)
  requireOneOf(encoding, encodingNames)
  for (const { name, domain } of csp.variables) {
    naming(name, () => {
      requireDomain(domain)
      domain.flat().forEach(requireWhole)
    })
  }
  const inspector = new Inspector(csp.variables)
  const rules = csp.rules.map((rule) =>
    naming(rule.label, () => {
      if ('weight' in rule && !(Number.isSafeInteger(rule.weight) && rule.weight >= 0))
        throw new InputError(`the weight of a wish is a whole number above 0, not ${shown(rule.weight)}`)
      const constraint = inspector.constraint(rule.constraint)
      if (rule.degree)
        return { ...rule, constraint, degree: { ...rule.degree, miss: inspector.term(rule.degree.miss) } }
      return constraint === rule.constraint ? rule : { ...rule, constraint }
    }),
  )
  const objective = naming('the objective', () => {
    if (!csp.objective) return undefined
    requireOneOf(csp.objective.direction, ['minimise', 'maximise'])
    return { ...csp.objective, term: inspector.term(csp.objective.term) }
  })
  const advice = naming('the advice', () => ({
    ...csp.advice,
    constraints: csp.advice?.constraints?.map((constraint) => inspector.constraint(constraint)),
  }))
  const safe: Csp = {
    variables: csp.variables,
    // Rules may still be added between making an encoder and `requireRules`.
    get rules() {
      return [...rules, ...csp.rules.slice(rules.length)]
    },
    objective,
    advice,
  }
  return { safe, inspector }
}

function naming<T>(name: string | undefined, check: () => T): T {
  try {
    return check()
  } catch (error) {
    throw error instanceof InputError && name ? new InputError(`${name}: ${error.message}`) : error
  }
}
