// Names that differ only in case and spacing, such as "Carry In", "carry_in" and "CarryIn", or "a[3]" and "A3".

/** A mark before or after a name stays, since `-a` or `q_` may well mean its opposite. */
export const looseName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s[\]{}]/g, '')
    .replace(/(?<=[\p{L}\p{N}])[_-]+(?=[\p{L}\p{N}])/gu, '')

/** The item of this name, or else the only one whose name is like it. */
export function namedLike<Item extends { name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  const exact = items.find((item) => item.name === name)
  if (exact) return exact
  const alike = items.filter((item) => looseName(item.name) === looseName(name))
  return alike.length === 1 ? alike[0] : undefined
}

/** The places of the names that are like just one name of the other list, and like no other of their own. */
export function alikeNames(first: readonly string[], second: readonly string[]): [number, number][] {
  const [own, others] = [first, second].map((names) => {
    const places = new Map<string, number | undefined>()
    names.map(looseName).forEach((name, place) => places.set(name, places.has(name) ? undefined : place))
    return places
  })
  return [...own].flatMap(([name, place]) => {
    const other = others.get(name)
    return place === undefined || other === undefined ? [] : [[place, other]]
  })
}
