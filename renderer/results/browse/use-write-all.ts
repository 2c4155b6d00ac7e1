import { onScopeDispose, shallowReactive } from 'vue'
import type { InputOf, Source } from '@engine/window/jobs'
import { counted, type Fault } from '@engine/window/words'
import { safeName } from '../../shell/files'
import { host } from '../../shell/host'
import { startJob } from '../../shell/jobs'
import { useWorkspace } from '../../shell/workspace'

export type Format = InputOf<'writeAll'>['to']

export interface Writing {
  /** How it is going, or how it ended. */
  status?: string
  /** While it is under way. */
  stop?: () => void
  start(name: string, source: Source, to: Format): Promise<void>
}

/** Writes every solution to a file. The job waits for the disk, so nothing piles up in the window. */
export function useWriteAll(noun: string): Writing {
  const workspace = useWorkspace()
  const writing: Writing = shallowReactive({ start })
  let isGone = false

  async function start(name: string, source: Source, to: Format): Promise<void> {
    const file = await host.beginFile(safeName(name))
    if (!file) return
    if ('fault' in file) return workspace.notify(file.fault)
    let appended: Promise<void> = Promise.resolve()
    let failure: Fault | undefined
    const job = startJob({ name: 'writeAll', input: { source, to } }, ({ events, progress }) => {
      if (progress) writing.status = `Writing: ${progress.replace('solution', noun)}`
      return (appended = appended.then(async () => {
        failure ??= (await host.appendToFile(file.id, events.join('')))?.fault
        if (failure) job.stop()
      }))
    })
    Object.assign(writing, { status: 'Writing', stop: job.stop })
    const outcome = await job.outcome
    await appended
    const result = outcome.state === 'done' && !failure ? outcome.result : undefined
    const saved = await host.endFile(file.id, result !== undefined)
    Object.assign(writing, { status: undefined, stop: undefined })

    const fault = failure ?? ('fault' in outcome ? outcome.fault : undefined)
    if (fault) return workspace.notify(fault)
    if (!saved || !result) return
    if ('fault' in saved) return workspace.notify(saved.fault)
    const written = counted(result.count, noun)
    writing.status = result.complete
      ? `Wrote all ${written} to ${saved.name}.`
      : `Stopped: ${saved.name} has only the first ${written}.`
    if (isGone) workspace.notify({ message: writing.status })
  }

  onScopeDispose(() => {
    isGone = true
    writing.stop?.()
  })
  return writing
}
