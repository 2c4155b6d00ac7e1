// Plain arithmetic for the checkers, which may use none of the engine's.

export const total = (numbers: readonly (number | boolean)[]) =>
  numbers.reduce<number>((a, b) => a + Number(b), 0)
export const upTo = (count: number, first = 0) => Array.from({ length: count }, (_, i) => first + i)
export const pairsIn = <Item>(items: readonly Item[]) =>
  items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]))
export const product = <Item>(lists: readonly (readonly Item[])[]) =>
  lists.reduce<Item[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])

/** How far an amount is from being "at least", "at most" or "exactly" the limit. */
export const outBy = (amount: number, bound: string, limit: number) =>
  Math.max(0, bound === 'at most' ? 0 : limit - amount, bound === 'at least' ? 0 : amount - limit)
