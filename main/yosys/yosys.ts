import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { InputError, Stopped } from '@engine/fault'
import type { Yosys, YosysRun } from '@engine/formats/netlists/surroundings'
import { builtPath } from '../built-path'
import type { YosysRequest } from './yosys-thread'

const MAX_MEMORY_GROWTH = 1.5 * 2 ** 30
const POLL_MS = 25
/** A thread holds a few hundred megabytes. */
const IDLE_MS = 60_000

/** Kept from job to job, as starting one takes most of a second. */
let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined

function takeThread(): Worker {
  clearTimeout(idle?.timer)
  const worker =
    idle?.worker ?? new Worker(builtPath('main/yosys.js'), { resourceLimits: { stackSizeMb: 16 } })
  idle = undefined
  return worker
}

function keepThread(worker: Worker): void {
  if (idle) return void worker.terminate()
  worker.unref()
  idle = { worker, timer: setTimeout(() => void takeThread().terminate(), IDLE_MS).unref() }
}

/** Yosys in a thread of its own, so that one which runs away can be ended. */
export const runYosys: Yosys = async (script, files, outputFile, shouldStop) => {
  const worker = takeThread()
  const limit = process.memoryUsage.rss() + MAX_MEMORY_GROWTH
  let watch: NodeJS.Timeout | undefined
  const interruption = new Promise<never>((_, reject) => {
    watch = setInterval(() => {
      if (shouldStop()) reject(new Stopped())
      else if (process.memoryUsage.rss() > limit)
        reject(new InputError('synthesising it takes more than the limit of 1.5 GB'))
    }, POLL_MS)
  })
  try {
    worker.postMessage({ script, files, outputFile } satisfies YosysRequest)
    const [run] = await Promise.race([once(worker, 'message'), interruption])
    keepThread(worker)
    return run as YosysRun
  } catch (error) {
    void worker.terminate()
    throw error
  } finally {
    clearInterval(watch)
  }
}
