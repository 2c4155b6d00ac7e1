/** Lets the arrow keys move the focus among the buttons or fields of a grid. */
export function moveInGrid(event: KeyboardEvent, columns: number): void {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key]
  if (!step) return
  const cells = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('button, input')]
  cells[cells.indexOf(event.target as HTMLElement) + step]?.focus()
  event.preventDefault()
}
