// Relatives of DIMACS CNF that pose another question. Each is refused by its name.

/** By the start of a line. */
const DIALECTS: [RegExp, string][] = [
  [/^x\s*-?\d|^p\s+xnf\b/i, 'XOR clauses'],
  [/^w\s+-?\d/i, 'the weights of literals'],
  [/^p\s+wcnf\b|^h\s+-?\d/i, 'MaxSAT problems and their weights'],
  [/^p\s+pcnf\b|^vp\s+\d/i, 'projections written with "p pcnf" and "vp", in place of "c p show",'],
  [/^p\s+inccnf\b/i, 'incremental problems (iCNF)'],
  [/^[ae]\s+\d/i, 'quantified formulas (QDIMACS)'],
  [/^p\s+(knf|cnf\+)|^[kb]\s+-?\d/i, 'cardinality constraints'],
  [/^p\s+gcnf\b|^\{\d+\}/i, 'groups of clauses'],
  [/^p\s+dnf\b/i, 'disjunctive normal forms'],
]

/** The complaint about a text that starts a line of another dialect. */
export function foreignDialect(text: string): string | undefined {
  const name = DIALECTS.find(([start]) => start.test(text))?.[1]
  return name && `${name} are not supported`
}
