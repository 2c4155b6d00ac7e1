/** "Person", then "Person 2". */
export function unusedName(noun: string, taken: readonly string[]): string {
  const [stem, names] = [noun[0].toUpperCase() + noun.slice(1), new Set(taken)]
  let name = stem
  for (let copy = 2; names.has(name); copy++) name = `${stem} ${copy}`
  return name
}

/** "A" to "Z", then "A2". */
export function unusedLetters(count: number, taken: readonly string[]): string[] {
  const names = new Set(taken)
  const found: string[] = []
  for (let i = 0; found.length < count; i++) {
    const name = `${String.fromCharCode(65 + (i % 26))}${i < 26 ? '' : 1 + Math.floor(i / 26)}`
    if (!names.has(name)) found.push(name)
  }
  return found
}
