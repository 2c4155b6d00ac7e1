import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { JobName } from '@engine/jobs/jobs'
import type { JobOutcome, JobRequest, JobUpdate } from '@engine/jobs/protocol/messages'
import { builtPath } from '../built-path'
import { commandLineLimit, heapLimitMb, watchMemory, type MemoryWatch } from './memory'
import type { Assignment, WorkerMessage } from './messages'
import { Signals } from './signals'

/** How long a job has to notice a stop and hand in what it has, before its worker is ended. */
const GRACE_MS = 1000

export interface RunningJob<Name extends JobName = JobName> {
  /** Never rejects: every way of ending is an outcome. */
  outcome: Promise<JobOutcome<Name>>
  stop(): void
}

/** The job runs at most a few updates ahead of the promises that this returns. */
export type UpdateListener<Name extends JobName = JobName> = (update: JobUpdate<Name>) => void | Promise<void>

interface Task {
  request: JobRequest
  onUpdate: UpdateListener
  signals: Signals
  outcome: Promise<JobOutcome>
  finish(outcome: JobOutcome): void
  /** The time-out until the job is told to stop, and its grace after that. */
  timer?: NodeJS.Timeout
  memory?: MemoryWatch
}

/** Runs jobs in worker threads, in the order given. A worker that dies fails its job and is replaced. */
export class WorkerPool {
  /** The external solver that jobs started from now on will use. */
  solverCommand: string | undefined

  /** The bytes that the process may take before a job is ended. */
  memoryLimit = commandLineLimit()
  private readonly waiting: Task[] = []
  private readonly idle: Worker[] = []
  private readonly busy = new Map<Worker, Task>()

  constructor(
    public size: number = availableParallelism(),
    private readonly parentSignals?: Signals,
  ) {}

  /** Starts a worker ahead of the first job, so that it loads while the caller reads its input. */
  warmUp(): void {
    if (this.idle.length === 0) this.idle.push(this.spawn())
  }

  run<Name extends JobName>(request: JobRequest<Name>, onUpdate: UpdateListener<Name>): RunningJob<Name> {
    const task = { request, onUpdate, signals: new Signals() } as unknown as Task
    task.outcome = new Promise((resolve) => (task.finish = resolve))
    this.waiting.push(task)
    this.dispatch()
    return { outcome: task.outcome as Promise<JobOutcome<Name>>, stop: () => this.stop(task) }
  }

  stopAll(): void {
    for (const task of [...this.waiting, ...this.busy.values()]) this.stop(task)
  }

  /** Stops every job, waits for them to end, and ends the workers. */
  async close(): Promise<void> {
    const running = [...this.busy.values()].map((task) => task.outcome)
    this.stopAll()
    await Promise.all(running)
    await Promise.all(this.idle.splice(0).map((worker) => worker.terminate()))
  }

  private dispatch(): void {
    while (this.busy.size < this.size) {
      const task = this.waiting.shift()
      if (!task) return
      this.start(task, this.idle.pop() ?? this.spawn())
    }
  }

  private start(task: Task, worker: Worker): void {
    this.busy.set(worker, task)
    worker.ref()
    worker.postMessage({
      request: task.request,
      signals: task.signals.buffer,
      parentSignals: this.parentSignals?.buffer,
      solverCommand: this.solverCommand,
    } satisfies Assignment)
    task.memory = watchMemory(this.memoryLimit, (message) =>
      this.kill(worker, { state: 'failed', fault: { message } }),
    )
    const { timeout } = task.request
    // A timer of more than 2³¹ ms would fire at once.
    if (timeout) task.timer = setTimeout(() => this.stop(task), Math.min(timeout * 1000, 2 ** 31 - 1))
  }

  private stop(task: Task): void {
    if (task.signals.stopped) return
    task.signals.stop()
    if (this.waiting.includes(task)) {
      this.waiting.splice(this.waiting.indexOf(task), 1)
      task.finish({ state: 'stopped' })
    }
    const [worker] = [...this.busy].find(([, running]) => running === task) ?? []
    if (!worker) return
    clearTimeout(task.timer)
    task.timer = setTimeout(() => this.kill(worker, { state: 'stopped' }), GRACE_MS)
  }

  private kill(worker: Worker, outcome: JobOutcome): void {
    void worker.terminate()
    this.finish(worker, outcome)
  }

  private spawn(): Worker {
    const worker = new Worker(builtPath('main/worker.js'), {
      resourceLimits: { maxOldGenerationSizeMb: heapLimitMb(this.memoryLimit), stackSizeMb: 16 },
    })
    worker.on('message', (message: WorkerMessage) => void this.receive(worker, message))
    worker.on('error', (error: NodeJS.ErrnoException) => {
      this.bury(worker, error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory ran out' : error.message)
    })
    worker.on('exit', () => this.bury(worker, 'the solver ended unexpectedly'))
    worker.unref()
    return worker
  }

  private async receive(worker: Worker, message: WorkerMessage): Promise<void> {
    const task = this.busy.get(worker)
    if (!task) return
    if ('update' in message) {
      await task.onUpdate(message.update)
      task.signals.updateRead()
    } else if (task.memory?.end()) {
      // An idle worker would keep its garbage, and leave that much less for the next job.
      this.kill(worker, message.outcome)
    } else {
      worker.unref()
      this.idle.push(worker)
      this.finish(worker, message.outcome)
    }
  }

  private bury(worker: Worker, message: string): void {
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1)
    this.finish(worker, { state: 'failed', fault: { message } })
  }

  private finish(worker: Worker, outcome: JobOutcome): void {
    const task = this.busy.get(worker)
    if (!task) return
    this.busy.delete(worker)
    clearTimeout(task.timer)
    task.memory?.end()
    task.finish(outcome)
    this.dispatch()
  }
}
