// What can be done to the selected cells, from the panel beside the plan and from the right button alike.
import { computed, type ComputedRef } from 'vue'
import { lockPlanCells } from '@engine/window/plans'
import { formOf, setAway, type Edited, type Puzzle } from '@engine/window/puzzles'
import type { MenuItem } from '../../ui/menu-item'
import { usePuzzle } from '../context'
import { usePlan } from './use-plan'

export function useActions(): { actions: ComputedRef<MenuItem[]>; clear(): void } {
  const { apply } = usePuzzle()
  const { puzzle, kept, selected, set } = usePlan()
  const fill = (value: string | number | boolean | null): void =>
    set(new Map(selected.value.map((place) => [place, value])))

  function leave(): MenuItem | undefined {
    const roster = puzzle.value
    if (roster.form !== 'roster') return undefined
    const days = selected.value.map((place) => kept.value.sheet.keyAt(place) ?? {})
    const isAway = days.every(({ person, day }) =>
      roster.people.find(({ id }) => id === person)?.away.includes(String(day)),
    )
    const mark = (edited: Edited, { person, day }: (typeof days)[number]): Edited =>
      setAway(edited.puzzle as typeof roster, String(person), String(day), !isAway)
    return {
      label: isAway ? 'No longer away' : 'Ill or on leave',
      run: () => apply((own: Puzzle) => days.reduce(mark, { puzzle: own, notes: [] })),
    }
  }

  const actions = computed((): MenuItem[] => {
    const { values, isLocked } = kept.value
    const filled = selected.value.filter((place) => values[place] !== null)
    const isAllLocked = filled.every((place) => isLocked[place])
    const items = [
      selected.value.length > 0 && leave(),
      filled.length > 0 && {
        label: isAllLocked ? 'Unlock' : 'Lock',
        run: () => apply((own) => lockPlanCells(own, filled, !isAllLocked)),
      },
      filled.length > 0 && !isAllLocked && { label: 'Leave open', run: () => fill(null) },
    ]
    return items.flatMap((item) => item || [])
  })

  return { actions, clear: () => fill(formOf(puzzle.value).clearedValue ?? null) }
}
