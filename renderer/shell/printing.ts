// What is printed is not the window but pages, which are put beside it for as long as the printing takes.
import { onScopeDispose } from 'vue'
import type { Tab } from './tab'
import { useWorkspace } from './workspace'

/** Each is the text of an SVG. */
type Pages = readonly string[]

const printers: { tab: Tab; pagesOf: () => Pages | undefined }[] = []
let laidOut: HTMLElement | undefined

/** Says what Print means in the tab. Of several that have pages, the latest to have said so counts. */
export function usePrinter(tab: Tab, pagesOf: () => Pages | undefined): void {
  const printer = { tab, pagesOf }
  printers.unshift(printer)
  onScopeDispose(() => printers.splice(printers.indexOf(printer), 1))
}

function pagesOnScreen(): Pages | undefined {
  for (const { tab, pagesOf } of printers) {
    const pages = tab === useWorkspace().active ? pagesOf() : undefined
    if (pages) return pages
  }
  return undefined
}

function clearAway(): void {
  laidOut?.remove()
  laidOut = undefined
}

function layOut(pages: Pages): void {
  clearAway()
  laidOut = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'printable' }),
  )
  for (const page of pages)
    laidOut.append(new DOMParser().parseFromString(page, 'image/svg+xml').documentElement)
}

export function print(pages: Pages | undefined = pagesOnScreen()): void {
  if (!pages?.length) return useWorkspace().refuse({ message: 'There is no plan on screen to print.' })
  layOut(pages)
  window.print()
}

/** `render` turns the window, as it would be printed, into a file. */
export function printToFile(pages: Pages, render: () => Promise<Uint8Array>): Promise<Uint8Array> {
  layOut(pages)
  return render().finally(clearAway)
}

// A browser's own menu prints without asking us first.
window.addEventListener('beforeprint', () => {
  const pages = laidOut ? undefined : pagesOnScreen()
  if (pages) layOut(pages)
})
window.addEventListener('afterprint', clearAway)
