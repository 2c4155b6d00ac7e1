/** "Data", then "Data 2". */
export function unusedName(noun: string, taken: readonly string[]): string {
  const [stem, names] = [noun[0].toUpperCase() + noun.slice(1), new Set(taken)]
  let name = stem
  for (let copy = 2; names.has(name); copy++) name = `${stem} ${copy}`
  return name
}

/** "Group 3" for the third row, or the next number that is free. */
export function unusedNumbered(noun: string, place: number, taken: readonly string[]): string {
  const [stem, names] = [unusedName(noun, []), new Set(taken)]
  let number = place
  while (names.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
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
