/**
 * Hands on the first `limit` items of a list that returns whether it came to its end. One item past the limit is looked
 * for, so that a list that just fits is known to be whole.
 */
export function takeUpTo<Item>(
  limit: number,
  items: Generator<Item, boolean>,
  take: (item: Item, index: number) => void,
): { count: number; complete: boolean } {
  let count = 0
  let next = items.next()
  for (; !next.done && count < limit; next = items.next()) take(next.value, count++)
  return { count, complete: next.done === true && next.value }
}
