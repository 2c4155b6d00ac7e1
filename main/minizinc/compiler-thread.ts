// Runs the WebAssembly build of MiniZinc, which was made for a browser's worker, in a thread of Node's.
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { runInThisContext } from 'node:vm'
import { receiveMessageOnPort, workerData } from 'node:worker_threads'
import type { CompilerMessage } from '@engine/problems/minizinc/compiler'
import { FROM_COMPILER, hasNews, TO_COMPILER, type ChannelData, type CompilerRequest } from './channel'
import { nodeRequire, WASM } from './package'

/** The C library reads in blocks of this size, and takes an empty read at a block's start for the end. */
const READ_BLOCK = 1024

const { port, cells } = workerData as ChannelData
let said: CompilerMessage[] = []
let received = 0
let input: Buffer | undefined
let deliver: (event: { data: object }) => Promise<void>

function nextRequest(): CompilerRequest {
  while (!hasNews(cells, TO_COMPILER, received));
  received++
  return receiveMessageOnPort(port)?.message
}

function reply(): void {
  port.postMessage(said.filter(({ type }) => type !== 'ready'))
  said = []
  Atomics.add(cells, FROM_COMPILER, 1)
  Atomics.notify(cells, FROM_COMPILER)
}

/** Standard input. Each time that MiniZinc has used it up, it gets its reply sent and waits for more. */
function readSync(_: number, buffer: Buffer): number {
  if (!input) {
    reply()
    const request = nextRequest()
    input = Buffer.from('input' in request ? request.input : '')
    if (input.length % READ_BLOCK === 0) input = Buffer.concat([Buffer.from(' '), input])
  }
  const count = input.copy(buffer)
  input = count > 0 ? input.subarray(count) : undefined
  return count
}

async function serve(): Promise<void> {
  const script = nodeRequire.resolve('minizinc/minizinc-worker.js')
  Object.assign(globalThis, {
    addEventListener: (_: string, listener: typeof deliver) => (deliver = listener),
    postMessage: (message: CompilerMessage) => said.push(message),
    require: (name: string) => (/^(node:)?fs$/.test(name) ? { ...fs, readSync } : nodeRequire(name)),
    __dirname: dirname(script),
  })
  console.error = () => {} // What it would log is also in its exit message.
  runInThisContext(fs.readFileSync(script, 'utf8'))
  await deliver({
    data: {
      wasmURL: nodeRequire.resolve(WASM),
      dataURL: nodeRequire.resolve('minizinc/minizinc.data'),
    },
  })
  for (;;) {
    await deliver({ data: { ...nextRequest(), jsonStream: true } })
    reply()
  }
}

serve().catch((error: Error) => {
  said.push({ type: 'exit', message: error.message })
  reply()
})
