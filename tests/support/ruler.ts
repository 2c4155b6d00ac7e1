/** FlatZinc for the shortest ruler on which no two pairs of marks are equally far apart: easy to improve, slow to prove. */
export function ruler(count: number) {
  const marks = Array.from({ length: count }, (_, i) => `m${i}`)
  const pairs = marks.flatMap((high, i) => marks.slice(0, i).map((low) => [high, low, `${high}_${low}`]))
  return [
    ...marks.map((mark, i) => `var 0..${i && count * count}: ${mark};`),
    ...pairs.map(([, , gap]) => `var 1..${count * count}: ${gap};`),
    `array [1..${count}] of var int: marks :: output_array([1..${count}]) = [${marks}];`,
    ...pairs.map((pair) => `constraint int_lin_eq([1, -1, -1], [${pair}], 0) :: defines_var(${pair[2]});`),
    `constraint fzn_all_different_int([${pairs.map(([, , gap]) => gap)}]);`,
    `solve minimize ${marks.at(-1)};`,
  ].join('\n')
}
