// The searches that call a solver again and again cannot await it, so a thread of its own minds the process.
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { writeDimacs } from '@engine/formats/dimacs-writer'
import type { ExternalSolver, Printed } from '@engine/jobs/protocol/external-solver'
import { builtPath } from '../built-path'

const STOP_POLL_MS = 25

export interface SolverCall {
  command: string
  /** In pieces, since one string could be too long. */
  dimacs: string[]
  /** Takes the reply. */
  port: MessagePort
  /** Each is one shared cell, which is set to 1. */
  isStopped: Int32Array
  isDone: Int32Array
}

export type SolverReply = { printed?: Printed } | { failure: string }

const newCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4))

export const externalSolver =
  (command: string): ExternalSolver =>
  (cnf, shouldStop) => {
    if (shouldStop()) return undefined
    const { port1, port2: port } = new MessageChannel()
    const [isStopped, isDone] = [newCell(), newCell()]
    const workerData: SolverCall = { command, dimacs: [...writeDimacs(cnf)], port, isStopped, isDone }
    new Worker(builtPath('main/solver.js'), { workerData, transferList: [port] }).unref()
    // After a stop too, so that the process has ended when the job does.
    while (Atomics.wait(isDone, 0, 0, STOP_POLL_MS) === 'timed-out')
      if (shouldStop()) Atomics.store(isStopped, 0, 1)
    const reply: SolverReply = receiveMessageOnPort(port1)?.message
    port1.close()
    if ('failure' in reply) throw new Error(reply.failure)
    return reply.printed
  }
