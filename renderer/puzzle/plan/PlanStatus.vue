<script setup lang="ts">
import { computed, onScopeDispose, watchEffect } from 'vue'
import { remarksOnSwitches } from '@engine/window/puzzles'
import { counted, formatNumber } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import RemarkList from '../../results/RemarkList.vue'
import type { Verdict } from '../../results/verdict'
import { usePointing } from '../../shell/pointing'
import { usePuzzle } from '../context'
import { usePlan } from './use-plan'

const { form } = usePuzzle()
const { puzzle, kept, check, flaws } = usePlan()
const pointing = usePointing()
watchEffect(() => (pointing.blamed = [...new Set(check.result?.broken.flatMap(({ rule }) => rule ?? []))]))
pointing.areBroken = true
onScopeDispose(() => Object.assign(pointing, { blamed: [], areBroken: false }))

function costOf(objective: number, wishes: number): string {
  if (wishes > 0)
    return `It gives up ${counted(wishes, 'wish', 'wishes')}, and costs ${formatNumber(objective)}.`
  if (objective === 0 && !form.value.hasFreeObjective)
    return puzzle.value.wishes.length > 0 ? 'Every wish is kept.' : ''
  return `Result: ${form.value.describeObjective?.(objective, puzzle.value) ?? formatNumber(objective)}.`
}

const verdict = computed((): Verdict | undefined => {
  if (!check.result) return undefined
  const { broken, objective } = check.result
  const open = kept.value.values.filter((value) => value === null).length
  const detail =
    open > 0
      ? `${counted(open, 'cell is', 'cells are')} still open.`
      : objective === undefined
        ? undefined
        : costOf(objective, flaws.value.length - broken.length)
  const { exceptions } = puzzle.value
  const aside = exceptions.length > 0 ? `, with ${counted(exceptions.length, 'exception')}` : ''
  if (broken.length > 0)
    return { tone: 'bad', text: `Rules are broken in ${counted(broken.length, 'place')}`, detail }
  return open > 0
    ? { tone: 'plain', text: 'No rule is broken so far', detail }
    : { tone: 'good', text: `Every rule is kept${aside}`, detail }
})
</script>

<template>
  <AnswerHeadline :job="check" :verdict />
  <RemarkList :remarks="[...kept.remarks, ...remarksOnSwitches(puzzle)]" />
</template>
