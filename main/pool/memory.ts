// Workers share one process, and V8 ends all of it when a heap is full or an allocation fails. A worker's
// heap limit alone is no guard: typed arrays lie outside it, and one large array can overshoot it fatally.
// So the process's memory is watched, and a job that swells it is ended first.
import { totalmem } from 'node:os'

const MIB = 2 ** 20
const POLL_MS = 40

/** In a container, the machine's memory is not all ours. */
const machineBytes = (): number => Math.min(totalmem(), process.constrainedMemory?.() || Infinity)

export const commandLineLimit = (): number => 0.75 * machineBytes()

/** Electron keeps the heaps of all its threads within 4 GB, and the user has other programs open. */
export const windowLimit = (): number => Math.min(2048 * MIB, machineBytes() / 2)

/** Far enough above the limit that the watch always comes first. */
export const heapLimitMb = (limit: number): number => Math.ceil((1.5 * limit) / MIB)

export interface MemoryWatch {
  /** Ends the watch, and tells whether the process grew so much that the worker is best not kept. */
  end(): boolean
}

/** Calls `onExcess` once the process is over the limit, having grown by a good part of it since this call. */
export function watchMemory(limit: number, onExcess: (message: string) => void): MemoryWatch {
  const atStart = process.memoryUsage.rss()
  const hasSwollen = (): boolean => process.memoryUsage.rss() - atStart > limit / 8
  const poll = setInterval(() => {
    if (process.memoryUsage.rss() > limit && hasSwollen())
      onExcess(`it needs more memory than the limit of ${(limit / MIB / 1024).toFixed(1)} GB`)
  }, POLL_MS)
  return {
    end() {
      clearInterval(poll)
      return hasSwollen()
    },
  }
}
