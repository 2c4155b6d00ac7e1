/** 1234567 → "1,234,567". */
export function formatNumber(value: number | bigint): string {
  // Not `toLocaleString`: loading its tables takes a noticeable part of a short run.
  return String(value).replace(/(?<=^-?)\d{4,}/, (digits) => {
    const first = digits.length % 3 || 3
    return digits.slice(0, first) + digits.slice(first).replace(/\d{3}/g, ',$&')
  })
}

/** In full while that can be taken in at a glance, and beyond that as "1.23 × 10^45". */
export function roundedDown(count: bigint): string {
  const digits = String(count)
  return digits.length <= 21
    ? formatNumber(count)
    : `${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`
}

/** "1 clause", "2,048 clauses". */
export function counted(count: number | bigint, one: string, many: string = `${one}s`): string {
  return `${formatNumber(count)} ${Number(count) === 1 ? one : many}`
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction: string = 'and'): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`
}

/** "a, b, c, d and 12 others". */
export function listedBriefly(items: readonly string[], most: number = 4): string {
  return listed(
    items.length > most ? [...items.slice(0, most), counted(items.length - most, 'other')] : items,
  )
}
