import { sourceOf } from './circuit-answers'
import { ask } from './jobs'

export const bench = (text: string) => sourceOf('mine.bench', text)

export async function marked(reference, submission, options: object = {}) {
  return (await ask('mark', { reference, submission, bound: 8, detail: 'always', ...options })).result
}
