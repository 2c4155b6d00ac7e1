// An id is a letter and a number. A number is never given out twice, even after its owner is deleted,
// so nothing that referred to the old owner can come to mean a new one.

interface Issuer {
  issued?: Record<string, number>
}

/** Notes the ids that are in use, which may have come from a file. Call it before any is given out or deleted. */
export function noteIds(issuer: Issuer, owners: readonly { id: string }[]): void {
  const issued = { ...issuer.issued }
  for (const { id } of owners) {
    const [, prefix, number] = /^([cgp])(\d{1,15})$/.exec(id) ?? []
    if (prefix) issued[prefix] = Math.max(issued[prefix] ?? 0, Number(number))
  }
  issuer.issued = issued
}

/** `c` is for circuits, `g` for gates and `p` for other parts. */
export function issueId(issuer: Issuer, prefix: 'c' | 'g' | 'p'): string {
  const number = (issuer.issued?.[prefix] ?? 0) + 1
  issuer.issued = { ...issuer.issued, [prefix]: number }
  return `${prefix}${number}`
}
