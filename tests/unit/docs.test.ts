import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { placeOf, readPage, type Branch } from '../../renderer/manual/page'

const inFolder = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`)
const paths = ['README.md', 'CONTRIBUTING.md', 'NOTICE.md', ...inFolder('docs')].filter((path) =>
  path.endsWith('.md'),
)
const pages = new Map(paths.map((path) => [path, readPage(path, readFileSync(path, 'utf8'))]))

const addressesIn = ({ token, children }: Branch): string[] => [
  ...['href', 'src'].flatMap((name) => token.attrGet(name) ?? []).map(String),
  ...children.flatMap(addressesIn),
]
const placesOn = (path: string) =>
  pages
    .get(path)!
    .blocks.flatMap(addressesIn)
    .flatMap((address) => placeOf(address, path) ?? [])

it.each(paths)('every link and picture of %s leads somewhere', (path) => {
  const broken = placesOn(path).filter(({ path, anchor }) =>
    anchor ? !pages.get(path)?.sections.some((section) => section.anchor === anchor) : !existsSync(path),
  )
  expect(broken).toEqual([])
})

it('the contents list every page, and every picture is used', () => {
  const listed = ['docs/README.md', ...placesOn('docs/README.md').map(({ path }) => path)]
  expect(paths.filter((path) => !listed.includes(path))).toEqual([])
  const used = paths.flatMap(placesOn).map(({ path }) => path)
  expect(inFolder('docs/images').filter((path) => !used.includes(path))).toEqual([])
})
