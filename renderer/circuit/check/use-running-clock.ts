import { useDocumentVisibility, useIntervalFn } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'
import { useWorkspace } from '../../shell/workspace'
import { useCircuit } from '../context'

export interface RunningClock {
  isRunning: Readonly<Ref<boolean>>
  /** Ticks a second. */
  rate: Ref<number>
  start(): void
  stop(): void
}

/** Ticks by itself until it is stopped, goes out of sight, or its component ends. */
export function useRunningClock(): RunningClock {
  const { tab, simulation } = useCircuit()
  const workspace = useWorkspace()
  const visibility = useDocumentVisibility()
  const rate = ref(2)
  const { isActive, pause, resume } = useIntervalFn(simulation.tick, () => 1000 / rate.value, {
    immediate: false,
  })
  watch([() => workspace.active === tab, visibility], pause)
  return { isRunning: isActive, rate, start: resume, stop: pause }
}
