import { describeFault, type Fault } from '@engine/fault'

let showsProgress = false

/** Writes to standard output. Awaiting it lets a slow reader hold back a long stream. */
export function print(text: string | Uint8Array): Promise<void> {
  clearProgress()
  return new Promise((written) => process.stdout.write(text, () => written()))
}

export function printLine(text: string): Promise<void> {
  return print(`${text}\n`)
}

export function printJson(object: object): Promise<void> {
  return printLine(JSON.stringify(object))
}

export function printFault(fault: Fault): void {
  clearProgress()
  process.stderr.write(`${fault.file === undefined ? 'clausework: ' : ''}${describeFault(fault)}\n`)
}

export function printWarning(fault: Fault): void {
  printFault({ ...fault, message: `warning: ${fault.message}` })
}

/** Shows one line that the next replaces, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return
  process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`)
  showsProgress = true
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K')
  showsProgress = false
}
