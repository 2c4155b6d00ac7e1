// Most fields hand their text to the document when they are left. A command leaves the focus where it
// is, so without this Save would miss that text, and Undo would take back some earlier edit.
import { useEventListener } from '@vueuse/core'
import { nextTick } from 'vue'
import type { Tab } from './tab'
import { useWorkspace } from './workspace'

type Field = HTMLInputElement | HTMLTextAreaElement

/** Text that has been typed into a field and has not reached the document. */
let typing: { field: Field; textBefore: string; contentBefore: unknown } | undefined

export function trackTyping(): void {
  const workspace = useWorkspace()
  useEventListener('beforeinput', ({ target: field }: Event) => {
    const isField = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement
    if (isField && field !== typing?.field && !field.closest('.monaco-editor, dialog'))
      typing = { field, textBefore: field.value, contentBefore: workspace.active?.content }
  })
  useEventListener(
    ['input', 'change'],
    () => workspace.active?.content !== typing?.contentBefore && (typing = undefined),
  )
  useEventListener('focusout', () => (typing = undefined))
}

export function commitTyping(): void {
  typing?.field.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Takes back the text being typed or, if there is none, the last edit. */
export async function undo(tab: Tab): Promise<void> {
  const hadTyped = typing !== undefined
  commitTyping()
  // Once the field shows what the document took, it follows the document back.
  if (hadTyped) await nextTick()
  if (!typing || typing.field.value === typing.textBefore) return tab.undo()
  const { field, textBefore } = typing
  field.value = textBefore
  for (const event of ['input', 'change']) field.dispatchEvent(new Event(event, { bubbles: true }))
  typing = undefined
}

/** Whether a field of the tab shows text that the document has refused, and that no save would hold. */
export async function hasRefusedText(tab: Tab): Promise<boolean> {
  await nextTick()
  return document.querySelector(`[data-tab="${tab.id}"] [aria-invalid="true"]`) !== null
}
