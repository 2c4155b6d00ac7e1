import type { MessagePort } from 'node:worker_threads'

/** Each side counts the messages that it has sent in its own cell, so the other can sleep until the next. */
export const [TO_COMPILER, FROM_COMPILER] = [0, 1]

/** Sleeps while the cell still counts `seen`. Waking proves nothing: it may be the last message's late notice. */
export function hasNews(cells: Int32Array, cell: number, seen: number, timeoutMs?: number): boolean {
  Atomics.wait(cells, cell, seen, timeoutMs)
  return Atomics.load(cells, cell) !== seen
}

export interface ChannelData {
  port: MessagePort
  cells: Int32Array
}

export type CompilerRequest =
  { args: string[]; files: Record<string, string>; outputFiles: string[] } | { input: string }
