import { InputError } from '../../fault'

export interface Statement {
  line: number
  keyword: string
  words: string[]
  /** The rows of a `.names`. */
  cover: { line: number; words: string[] }[]
}

export interface Model {
  name: string
  line: number
  statements: Statement[]
}

export function parseModels(text: string, defaultName: string): Model[] {
  const models: Model[] = []
  let hasEnded = false
  for (const { line, words } of logicalLines(text)) {
    const [keyword, ...rest] = words
    if (keyword === '.model' || models.length === 0) {
      const name = (keyword === '.model' ? rest[0] : undefined) ?? defaultName
      if (models.some((model) => model.name === name))
        throw new InputError(`there is already a model called "${name}"`, { line })
      models.push({ name, line, statements: [] })
    } else if (hasEnded && keyword !== '.end')
      throw new InputError('expected .model after .end', { line, column: 1 })
    hasEnded = keyword === '.end'
    const { statements } = models[models.length - 1]
    const last = statements.at(-1)
    if (keyword.startsWith('.')) {
      if (keyword !== '.model' && !hasEnded) statements.push({ line, keyword, words: rest, cover: [] })
    } else if (last?.keyword === '.names') last.cover.push({ line, words })
    else
      throw new InputError(`expected a keyword such as .names, not "${keyword.slice(0, 24)}"`, {
        line,
        column: 1,
      })
  }
  return models
}

/** A line that ends in a backslash goes on, up to the next keyword. */
function logicalLines(text: string): { line: number; words: string[] }[] {
  const lines: { line: number; words: string[] }[] = []
  let goesOn = false
  text.split('\n').forEach((raw, index) => {
    const content = raw.replace(/(^|\s)#.*/, '').trim()
    const words = content.replace(/\\$/, '').split(/\s+/).filter(Boolean)
    if (words.length === 0) return
    if (!goesOn || content.startsWith('.')) lines.push({ line: index + 1, words })
    else for (const word of words) lines[lines.length - 1].words.push(word)
    goesOn = content.endsWith('\\')
  })
  return lines
}
