// A Markdown file as a tree, and the places that its links lead to. No Vue, so that a test can read the docs with it.
import MarkdownIt, { type Token } from 'markdown-it'

export interface Branch {
  token: Token
  children: Branch[]
}

/** A heading and the text up to the next one. */
export interface Section {
  anchor: string
  heading: string
  text: string
}

export interface Page {
  /** From the project's root, as in `docs/logic.md`. */
  path: string
  title: string
  blocks: Branch[]
  sections: Section[]
}

export interface Place {
  path: string
  anchor?: string
}

const markdown = new MarkdownIt()

export function readPage(path: string, text: string): Page {
  const blocks = treeOf(markdown.parse(text, {}))
  const sections: Section[] = []
  for (const block of blocks) {
    const section = sections.at(-1)
    if (block.token.type === 'heading_open') {
      const heading = textOf(block).trim()
      const anchor = anchorFor(heading, sections)
      block.token.attrSet('data-anchor', anchor)
      sections.push({ anchor, heading, text: '' })
    } else if (section) section.text += textOf(block)
  }
  return { path, title: sections[0]?.heading ?? path, blocks, sections }
}

/** The parser gives a flat list, with an opening and a closing token around the content of each element. */
function treeOf(tokens: Token[]): Branch[] {
  const open: Branch[][] = [[]]
  for (const token of tokens) {
    if (token.nesting < 0) {
      open.pop()
      continue
    }
    const children = treeOf(token.children ?? [])
    open[open.length - 1].push({ token, children })
    if (token.nesting > 0) open.push(children)
  }
  return open[0]
}

export function textOf({ token, children }: Branch): string {
  const text = children.length > 0 ? children.map(textOf).join('') : token.content
  return token.block || token.type === 'softbreak' ? `${text.trim()} ` : text
}

/** As GitHub spells it, so that the same links work there. */
function anchorFor(heading: string, earlier: Section[]): string {
  const anchor = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
  const repeats = earlier.filter((section) => section.heading === heading).length
  return repeats > 0 ? `${anchor}-${repeats}` : anchor
}

/** Where a link or a picture on a page leads. Undefined if that is outside the project. */
export function placeOf(address: string, pagePath: string): Place | undefined {
  const { protocol, pathname, hash } = new URL(address, `file:///${pagePath}`)
  if (protocol !== 'file:') return undefined
  return {
    path: decodeURIComponent(pathname.slice(1)),
    anchor: decodeURIComponent(hash.slice(1)) || undefined,
  }
}
