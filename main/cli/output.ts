import { describeFault, type Fault } from '@engine/fault'

let showsProgress = false
const remarks = new Set<string>()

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

export function printSummary(summary: { status: string } & Record<string, unknown>): Promise<void> {
  return printJson(withRemarks(summary))
}

export function printFault(fault: Fault): void {
  clearProgress()
  process.stderr.write(`${fault.file === undefined ? 'clausework: ' : ''}${describeFault(fault)}\n`)
}

/** A reference file is read anew for each comparison, and its remarks are still told once. */
export function printRemark(remark: Fault): void {
  if (remarks.has(describeFault(remark))) return
  remarks.add(describeFault(remark))
  printFault({ ...remark, message: `warning: ${remark.message}` })
}

/** A summary with the remarks that have gone to standard error, if there were any. */
export function withRemarks<Summary extends object>(summary: Summary): Summary & { warnings?: string[] } {
  return remarks.size > 0 ? { ...summary, warnings: [...remarks] } : summary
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
