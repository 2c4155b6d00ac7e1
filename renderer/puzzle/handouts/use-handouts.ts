import { computed, h, onScopeDispose, render, type ComputedRef } from 'vue'
import { csvLine, stemOf } from '@engine/window/files'
import {
  circulationOf,
  pagesForEach,
  pagesOf,
  pictureAsSvg,
  pictureOf,
  viewOf,
  type Plan,
  type Term,
} from '@engine/window/handouts'
import { formOf, tableOf, type Puzzle } from '@engine/window/puzzles'
import { exportFile, exportSpreadsheet } from '../../shell/files'
import { host } from '../../shell/host'
import { ask } from '../../shell/jobs'
import { print, printToFile, usePrinter } from '../../shell/printing'
import type { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import type { MenuItem } from '../../ui/menu-item'
import { textToSolve } from '../text-to-solve'
import TermDialog from './TermDialog.vue'

const printedNow = (): string =>
  `printed ${new Date().toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`

/** The ways to hand out the plan that is on screen, for a menu. While there is one, Print means that plan. */
export function useHandouts(tab: Tab, onScreen: () => Plan | undefined): ComputedRef<MenuItem[]> {
  const workspace = useWorkspace()
  const dialogHolder = document.createElement('div')
  let lastTerm: Term = {}

  /** A document that still has the name of its form goes by its title. */
  function stemFor(puzzle: Puzzle): string {
    const title = puzzle.title.replace(/[\\/:*?"<>|]+/g, ' ').trim()
    return title && stemOf(tab.name) === formOf(puzzle).title ? title : stemOf(tab.name)
  }

  function closeDialog(): void {
    render(null, dialogHolder)
    dialogHolder.remove()
  }

  async function write({ puzzle, values, view }: Plan, to: string, term?: Term): Promise<void> {
    const source = { file: { name: tab.name, content: textToSolve(puzzle) } }
    const job = ask('handOut', { source, to, values: [...values], view, term, stamp: Date.now() })
    const { content = '' } = await workspace.busyWith('Writing the file', job)
    await exportFile(`${stemFor(puzzle)}.${to}`, content)
  }

  async function writeCalendar(plan: Plan, to: 'ics' | 'zip'): Promise<void> {
    const questions = circulationOf(plan.puzzle)?.questionsOf?.(plan.puzzle)
    if (!questions) return write(plan, to)
    const save = (term: Term): Promise<void> => write(plan, to, (lastTerm = term))
    const dialog = h(TermDialog, { questions, earlier: lastTerm, save, onClose: closeDialog })
    render(dialog, document.body.appendChild(dialogHolder))
  }

  function itemsFor(plan: Plan): (MenuItem | undefined | false)[] {
    const stem = stemFor(plan.puzzle)
    const circulation = circulationOf(plan.puzzle)
    const hasReaders =
      circulation !== undefined && circulation.readersOf(plan.puzzle, viewOf(plan)).length > 0
    const each = `for each ${circulation?.nounOf(viewOf(plan))}`
    const pdf = (label: string, name: string, pages: typeof pagesOf): MenuItem | undefined => {
      const { desktop } = host
      return (
        desktop && {
          label,
          run: async () => exportFile(name, await printToFile(pages(plan, printedNow()), desktop.printToPdf)),
        }
      )
    }
    return [
      { label: 'Print…', run: () => print(pagesOf(plan, printedNow())) },
      hasReaders && { label: `Print a page ${each}…`, run: () => print(pagesForEach(plan, printedNow())) },
      pdf('Pages as PDF', `${stem}.pdf`, pagesOf),
      hasReaders && pdf(`A page ${each} as PDF`, `${stem} ${each}.pdf`, pagesForEach),
      { label: 'Workbook for Excel', run: () => write(plan, 'xlsx') },
      hasReaders && { label: `A calendar ${each}`, run: () => writeCalendar(plan, 'zip') },
      circulation && { label: 'One calendar for all', run: () => writeCalendar(plan, 'ics') },
      {
        label: 'Table as CSV',
        run: () => exportSpreadsheet(`${stem}.csv`, tableOf(pictureOf(plan)).map(csvLine).join('')),
      },
      { label: 'Picture as SVG', run: () => exportFile(`${stem}.svg`, pictureAsSvg(plan)) },
    ]
  }

  onScopeDispose(closeDialog)
  usePrinter(tab, () => {
    const plan = onScreen()
    return plan && pagesOf(plan, printedNow())
  })
  return computed(() => {
    const plan = onScreen()
    return (plan ? itemsFor(plan) : []).flatMap((item) =>
      item ? { ...item, run: () => workspace.attempt(item.run) } : [],
    )
  })
}
