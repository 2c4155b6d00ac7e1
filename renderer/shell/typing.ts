// Most fields hand their text to the document when they are left. A command leaves the focus where it
// is, so without this Save would miss that text, and Undo would take back some earlier edit.
import { useEventListener } from '@vueuse/core'
import { nextTick } from 'vue'
import type { Tab } from './tab'
import { useWorkspace } from './workspace'

type Field = HTMLInputElement | HTMLTextAreaElement

interface Typing {
  field: Field
  textBefore: string
  contentBefore: unknown
}

/** Text that has been typed into a field and has not reached the document. */
let typing: Typing | undefined
/** The same, in the field that was left last. If the document refused it, it is still the user's last act. */
let left: Typing | undefined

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
  useEventListener('focusout', () => ([left, typing] = [typing ?? left, undefined]))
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
  const isRefused = left?.contentBefore === tab.content && left?.field.ariaInvalid === 'true'
  const pending = typing ?? (isRefused ? left : undefined)
  if (!pending || pending.field.value === pending.textBefore) return tab.undo()
  pending.field.value = pending.textBefore
  for (const event of ['input', 'change']) pending.field.dispatchEvent(new Event(event, { bubbles: true }))
  typing = undefined
}

/** Whether a field of the tab shows text that the document has refused, and that no save would hold. */
export async function hasRefusedText(tab: Tab): Promise<boolean> {
  await nextTick()
  return document.querySelector(`[data-tab="${tab.id}"] [aria-invalid="true"]`) !== null
}
