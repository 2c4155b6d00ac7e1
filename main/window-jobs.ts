import { availableParallelism } from 'node:os'
import * as z from 'zod'
import { findFlaw } from '@engine/jobs/protocol/inputs'
import type { JobReport, JobRequest } from '@engine/jobs/protocol/messages'
import { windowLimit } from './pool/memory'
import { WorkerPool, type RunningJob } from './pool/pool'

/** A window asks several things at once, and a long job must not hold up the quick ones. */
export const newWindowPool = (): WorkerPool =>
  Object.assign(new WorkerPool(availableParallelism() + 3), { memoryLimit: windowLimit() })

/** The input is checked when the job starts, so that a flaw in it fails that job alone. */
export const jobCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('start'),
    id: z.int(),
    isBackground: z.boolean().optional(),
    request: z.strictObject({
      name: z.string(),
      input: z.unknown(),
      timeout: z.number().positive().optional(),
    }),
  }),
  z.strictObject({ type: z.enum(['stop', 'received']), id: z.int() }),
])

/** The jobs of one window, on the desktop or in a browser. */
export class WindowJobs {
  private readonly running = new Map<number, { job: RunningJob; unread: (() => void)[] }>()
  /** One core and no external solver, apart from the user's own jobs. */
  private readonly background = Object.assign(new WorkerPool(1), { memoryLimit: windowLimit() })

  constructor(
    private readonly pool: WorkerPool,
    private readonly send: (report: JobReport) => void,
  ) {}

  handle(command: z.infer<typeof jobCommandSchema>): void {
    const known = this.running.get(command.id)
    if (command.type === 'stop') known?.job.stop()
    else if (command.type === 'received') known?.unread.shift()?.()
    else if (command.type === 'start' && !known)
      this.start(command.id, command.request as JobRequest, command.isBackground)
  }

  /** The window has gone, so nobody is left to hear the answers. */
  abandon(): void {
    for (const { job } of this.running.values()) job.stop()
    this.running.clear()
    void this.background.close()
  }

  private start(id: number, request: JobRequest, isBackground: boolean = false): void {
    const message = findFlaw(request.name, request.input)
    if (message) return this.send({ type: 'end', id, outcome: { state: 'refused', fault: { message } } })
    const unread: (() => void)[] = []
    const isCurrent = (): boolean => this.running.get(id)?.unread === unread
    const [pool, threads] = isBackground ? [this.background, 1] : [this.pool]
    const job = pool.run({ ...request, threads }, (update) => {
      if (isCurrent()) this.send({ type: 'update', id, update })
      return new Promise((read) => unread.push(read))
    })
    this.running.set(id, { job, unread })
    void job.outcome.then((outcome) => {
      if (!isCurrent()) return
      this.running.delete(id)
      this.send({ type: 'end', id, outcome })
    })
  }
}
