// The project's own Markdown files and pictures, as the build has bundled them.
import { readPage } from './page'

const texts = import.meta.glob<string>(['../../docs/*.md', '../../{README,CONTRIBUTING,NOTICE}.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
})
const images = import.meta.glob<string>('../../docs/images/*', { import: 'default', eager: true })

const fromRoot = (path: string): string => path.slice('../../'.length)

/** The page that lists the others. */
export const CONTENTS = 'docs/README.md'

export const pages = new Map(
  Object.entries(texts).map(([path, text]) => [fromRoot(path), readPage(fromRoot(path), text)]),
)

export const pictures = new Map(Object.entries(images).map(([path, url]) => [fromRoot(path), url]))
