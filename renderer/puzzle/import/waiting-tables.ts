import { shallowRef } from 'vue'
import type { SourceFile } from '@engine/window/files'

/** The tables that were opened, dropped or pasted. Each waits its turn in the preview. */
export const waitingTables = shallowRef<SourceFile[]>([])

export function previewTable(file: SourceFile): void {
  waitingTables.value = [...waitingTables.value, file]
}

/** The text of a paste, if it is several cells of a spreadsheet. One cell is ordinary typing. */
export function pastedCells(event: ClipboardEvent): string | undefined {
  const text = event.clipboardData?.getData('text') ?? ''
  return /[\t\n]/.test(text.trim()) && !document.querySelector('dialog[open]') ? text : undefined
}

export const PASTED_NAME = 'Pasted table'
