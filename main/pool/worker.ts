// The entry of a worker thread: it runs one job at a time, as the pool assigns them.
import { availableParallelism } from 'node:os'
import { parentPort } from 'node:worker_threads'
import type { JobContext } from '@engine/jobs/protocol/job'
import { runJob } from '@engine/jobs/run-job'
import { Delegates } from './delegates'
import type { Assignment, WorkerMessage } from './messages'
import { Outbox } from './outbox'
import { createServices } from './services'
import { Signals } from './signals'

const post = (message: WorkerMessage): void => parentPort?.postMessage(message)

parentPort?.on('message', async (assignment: Assignment) => {
  const signals = new Signals(assignment.signals)
  const parentSignals = assignment.parentSignals && new Signals(assignment.parentSignals)
  const isStopped = (): boolean => signals.stopped || parentSignals?.stopped === true
  const outbox = new Outbox((update) => {
    post({ update })
    signals.updateSent(isStopped)
  })
  const delegates = new Delegates(signals)
  const services = createServices(assignment.solverCommand)
  const deadline = performance.now() + 1000 * (assignment.request.timeout ?? Infinity)
  const context: JobContext<unknown> = {
    // A search asks this all the time, which is the moment to send what it found a while ago.
    shouldStop: () => {
      outbox.flushIfDue()
      return isStopped()
    },
    timeLeft: () => deadline - performance.now(),
    emit: (event) => outbox.emit(event),
    progress: (describe) => outbox.progress(describe),
    warn: (fault) => outbox.warn(fault),
    threads: assignment.request.threads ?? availableParallelism(),
    race: assignment.request.race,
    delegate: delegates.start,
    services,
  }
  const outcome = await runJob(assignment.request, context)
  delegates.close()
  services.close()
  outbox.flush()
  post({ outcome })
})
