import { onScopeDispose, shallowReactive, shallowRef, watch, type Ref } from 'vue'
import type { InputOf } from '@engine/window/jobs'
import type { Fault } from '@engine/window/words'
import type { OpenedFile, Opening } from '../../../preload/host'
import { sourceOf } from '../../shell/files'
import { startJob, type StartedJob } from '../../shell/jobs'
import type { Tab } from '../../shell/tab'
import { judged, SECONDS_EACH, type Row } from './rows'

/** How every submission is marked. `circuit` is the one that is wanted of each file. */
export type Scheme = Omit<InputOf<'mark'>, 'submission'> & { circuit?: string }

export interface Marking {
  rows: Ref<Row[]>
  referenceRemarks: Ref<Fault[]>
  /** What is wrong with the reference, which no submission is to blame for. */
  referenceFault: Ref<Fault | undefined>
  choose(row: Row, circuit: string): void
  stop(): void
}

export const inputFor = (
  { circuit, ...scheme }: Scheme,
  file: OpenedFile,
  chosen?: string,
): InputOf<'mark'> => ({
  ...scheme,
  submission: { ...sourceOf(file), circuit: chosen ?? circuit },
})

/** Keeps a row for each submission up to date with the scheme. */
export function useMarking(
  tab: Tab<string>,
  submissions: Ref<Opening[]>,
  scheme: Ref<Scheme | undefined>,
): Marking {
  const rows = shallowRef<Row[]>([])
  const referenceRemarks = shallowRef<Fault[]>([])
  const referenceFault = shallowRef<Fault>()
  const jobs = new Map<Row, StartedJob<'mark'>>()
  const stop = (): void => jobs.forEach((job) => job.stop())

  async function mark(row: Row): Promise<void> {
    const { file } = row
    jobs.get(row)?.stop()
    if ('fault' in file) Object.assign(row, { verdict: 'unreadable', detail: file.fault.message })
    if ('fault' in file || !scheme.value) return
    Object.assign(row, { verdict: 'waiting', detail: '', remarks: [] })
    const input = { ...inputFor(scheme.value, file, row.chosen), detail: 'always' as const }
    const job = startJob({ name: 'mark', input, timeout: SECONDS_EACH }, ({ warnings }) => {
      if (jobs.get(row) !== job) return
      const isOwn = (remark: Fault): boolean => remark.file === file.name
      row.remarks = [...row.remarks, ...warnings.filter(isOwn)]
      referenceRemarks.value = [...referenceRemarks.value, ...warnings.filter((remark) => !isOwn(remark))]
    })
    jobs.set(row, job)
    const outcome = await job.outcome
    if (jobs.get(row) !== job) return
    if (outcome.state === 'refused') referenceFault.value = outcome.fault
    Object.assign(row, judged(outcome))
  }

  function markAll(): void {
    stop()
    jobs.clear()
    referenceRemarks.value = []
    referenceFault.value = undefined
    const chosen = new Map(rows.value.map((row) => [row.file, row.chosen]))
    rows.value = submissions.value.map((file) =>
      shallowReactive({
        file,
        name: 'fault' in file ? (file.fault.file ?? '') : file.name,
        chosen: chosen.get(file),
        verdict: 'waiting',
        detail: '',
        remarks: [],
      }),
    )
    if (!tab.isHeld) for (const row of rows.value) void mark(row)
  }
  watch([submissions, scheme, () => tab.isHeld], markAll, { immediate: true })
  onScopeDispose(stop)

  const choose = (row: Row, chosen: string): void => void mark(Object.assign(row, { chosen }))
  return { rows, referenceRemarks, referenceFault, choose, stop }
}
