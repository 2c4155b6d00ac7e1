// A page's tree as Vue nodes. Nothing goes through HTML, so a page's text can only ever be text.
import { h, withModifiers, type VNodeChild } from 'vue'
import { placeOf, textOf, type Branch, type Page, type Place } from './page'
import { pages, pictures } from './pages'

export function renderPage(page: Page, go: (place: Place) => void): VNodeChild[] {
  function render(branch: Branch): VNodeChild {
    const { token } = branch
    const attributes = Object.fromEntries(token.attrs ?? [])
    const content = branch.children.map(render)
    switch (token.type) {
      case 'text':
        return token.content
      case 'softbreak':
        return ' '
      case 'inline':
        return content
      case 'code_inline':
        return h('code', token.content)
      case 'fence':
      case 'code_block':
        return h('pre', { tabindex: 0 }, token.content)
      case 'table_open':
        return h('div', { class: 'scroll', tabindex: 0 }, h('table', { class: 'data' }, content))
      case 'heading_open':
        return h(token.tag, { ...attributes, tabindex: -1 }, content)
      case 'image':
        return picture(String(attributes.src), textOf(branch))
      case 'link_open':
        return link(String(attributes.href), content)
      default:
        // The paragraphs of a tight list are hidden.
        return token.hidden ? content : h(token.tag, attributes, content)
    }
  }

  function picture(address: string, alt: string): VNodeChild {
    const src = pictures.get(placeOf(address, page.path)?.path ?? '')
    return src ? h('img', { src, alt }) : alt
  }

  /** The window never leaves the app, so an address elsewhere is shown for copying. */
  function link(address: string, content: VNodeChild[]): VNodeChild {
    const place = placeOf(address, page.path)
    if (!place || !pages.has(place.path))
      return content.flat().join('') === address
        ? h('code', address)
        : [content, ' (', h('code', address), ')']
    const onClick = withModifiers(() => go(place), ['prevent'])
    return h('a', { href: address, onClick, onAuxclick: onClick }, content)
  }

  return page.blocks.map(render)
}
