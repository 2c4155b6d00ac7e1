// The compiler writes the output item as a model of its own, which a second run reads back to print each
// solution. That text loses some things that MiniZinc keeps in memory when it does both in one run.

const STRINGS = 'stdlib/stdlib_string.mzn'

/**
 * A call of the standard library is written by its plain name, so `format`, behind every `\(…)`, and
 * `show2d` forget that they were given an enum. As part of our library they are written out for each type.
 */
export const PRINTING_LIBRARY = {
  [STRINGS]: '% Included from the solver library instead.\n',
  'redefinitions-2.1.1.mzn': `include "/usr/share/minizinc/std/redefinitions-2.1.1.mzn";
    include "/usr/share/minizinc/std/${STRINGS}";`,
}

/** These come out too, but the second run has them already. They are known by their first parameter. */
const REPEATED =
  /^function string : (show_indexed\(.{22} idx|show2d_indexed\(.{22} row_hdr|json_object\(.{27} obj|json_array\(.{22} arr)\b.*$/gm

/** An optional value is worked out by FlatZinc's predicates, which have no meaning outside a solver. */
const RELATIONS = { eq: '=', ne: '!=', le: '<=', lt: '<' }

/** `sets` are the model's fixed sets. An enum that only the type of a parameter names is left undeclared. */
export function printable(outputModel: string, sets: readonly string[]): string {
  const definitions = Object.entries(RELATIONS)
    .filter(([name]) => outputModel.includes(`int_${name}(`))
    .map(([name, sign]) => `test int_${name}(int: x, int: y) = x ${sign} y;\n`)
  const isDeclared = (name: string): boolean =>
    [name, `'${name}'`].some((spelling) => outputModel.includes(`\nset of int: ${spelling} =`))
  const enums = sets
    .filter((name) => !isDeclared(name))
    .map((name) => `set of int: '${name}' = -infinity..infinity;\n`)
  return [outputModel.replace(REPEATED, ''), ...definitions, ...enums].join('')
}
