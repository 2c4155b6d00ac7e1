import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** The corpus is other people's files, so it lives beside the project and not in it. */
export const corpusPath = (...parts: string[]): string =>
  resolve(process.env.CLAUSEWORK_CORPUS ?? '../shared/corpus', ...parts)

/** The rows of one of the corpus's tables of reference answers, by column name. */
export function corpusTable(path: string): Record<string, string>[] {
  const [header, ...rows] = readFileSync(corpusPath(path), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'))
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])))
}
