// Relatives of DIMACS CNF that pose another question. Each is refused by its name.

const MAXSAT = /^p\s+wcnf\b|^h\s+-?\d/i

/** By the start of a line. */
const DIALECTS: [RegExp, string][] = [
  [/^p\s+xnf\b/i, 'XOR clauses under "p xnf", in place of "p cnf",'],
  [/^w\s+-?\d/i, 'the weights of literals'],
  [/^p\s+pcnf\b|^vp\s+\d/i, 'projections written with "p pcnf" and "vp", in place of "c p show",'],
  [/^p\s+inccnf\b/i, 'incremental problems (iCNF)'],
  [/^[ae]\s+\d/i, 'quantified formulas (QDIMACS)'],
  [/^p\s+(knf|cnf\+)|^[kb]\s+-?\d/i, 'cardinality constraints'],
  [/^p\s+gcnf\b|^\{\d+\}/i, 'groups of clauses'],
  [/^p\s+dnf\b/i, 'disjunctive normal forms'],
]

/** The complaint about a text that starts a line of another dialect. */
export function foreignDialect(text: string): string | undefined {
  if (MAXSAT.test(text)) return 'this is a MaxSAT problem; end its name in .wcnf, or give --format wcnf'
  const name = DIALECTS.find(([start]) => start.test(text))?.[1]
  return name && `${name} are not supported`
}
