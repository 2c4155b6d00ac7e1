import { readFileSync } from 'node:fs'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import { InputError, Stopped } from '@engine/fault'
import type { CompilerMessage, MiniZincCompiler } from '@engine/problems/minizinc/compiler'
import { builtPath } from '../built-path'
import { FROM_COMPILER, hasNews, TO_COMPILER, type ChannelData, type CompilerRequest } from './channel'
import { nodeRequire, WASM } from './package'

declare const WebAssembly: { Module: new (bytes: Uint8Array) => object }

const MAX_MEMORY_GROWTH = 1.5 * 2 ** 30
const POLL_MS = 25
/** The command line has ended by then. */
const RESTART_DELAY_MS = 200

/** A compiler in a thread of its own, so that one which runs away can be ended. Asking it blocks. */
class CompilerThread {
  isEnded = false
  private readonly cells = new Int32Array(new SharedArrayBuffer(8))
  private readonly channel = new MessageChannel()
  private readonly worker: Worker

  constructor() {
    const workerData: ChannelData = { port: this.channel.port2, cells: this.cells }
    this.worker = new Worker(builtPath('main/minizinc.js'), {
      workerData,
      transferList: [workerData.port],
      resourceLimits: { stackSizeMb: 16 },
    })
    this.worker.unref()
  }

  ask(request: CompilerRequest, shouldStop: () => boolean = () => false): CompilerMessage[] {
    const limit = process.memoryUsage.rss() + MAX_MEMORY_GROWTH
    this.channel.port1.postMessage(request)
    const asked = Atomics.add(this.cells, TO_COMPILER, 1)
    Atomics.notify(this.cells, TO_COMPILER)
    while (!hasNews(this.cells, FROM_COMPILER, asked, POLL_MS)) {
      const isTooLarge = process.memoryUsage.rss() > limit
      if (!isTooLarge && !shouldStop()) continue
      this.end()
      throw isTooLarge ? new InputError('compiling it takes more than the limit of 1.5 GB') : new Stopped()
    }
    const messages: CompilerMessage[] = receiveMessageOnPort(this.channel.port1)?.message
    // After a crash, its memory cannot be trusted.
    if (messages.some(({ type, message }) => type === 'exit' && message)) this.end()
    return messages
  }

  end(): void {
    this.isEnded = true
    void this.worker.terminate()
  }
}

/** Kept from job to job, as starting one takes a second. */
let shared: CompilerThread | undefined
/** V8 shares machine code among equal modules while one of them lives. This one saves each new thread compiling it. */
let keptModule: object | undefined

function sharedThread(): CompilerThread {
  keptModule ??= new WebAssembly.Module(readFileSync(nodeRequire.resolve(WASM)))
  if (!shared || shared.isEnded) shared = new CompilerThread()
  return shared
}

export function createCompiler(atEnd: (cleanUp: () => void) => void): MiniZincCompiler {
  return {
    run: (args, files, outputFiles, shouldStop) =>
      sharedThread().ask({ args, files, outputFiles }, shouldStop),
    printer(outputModel) {
      // Printing never returns, so it uses the thread up. Its successor starts before the next job needs it.
      const thread = sharedThread()
      shared = undefined
      atEnd(() => {
        thread.end()
        setTimeout(sharedThread, RESTART_DELAY_MS)
      })
      const opening = thread.ask({
        args: ['--ozn-file', 'model.ozn', '--non-unique'],
        files: { 'model.ozn': outputModel },
        outputFiles: [],
      })
      return (solution) => (thread.isEnded ? opening : thread.ask({ input: `${solution}\n----------\n` }))
    },
  }
}
