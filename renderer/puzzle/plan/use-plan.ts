// The kept plan as the window has it: its cells, the repair that is on offer, and what is wrong with either.
import { computed, inject, ref, shallowRef, watch, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { Source } from '@engine/window/jobs'
import {
  keptPlanOf,
  setPlanCells,
  type Entries,
  type Findings,
  type KeptPlan,
  type Plan,
  type PlanValues,
} from '@engine/window/plans'
import type { Puzzle } from '@engine/window/puzzles'
import { InputError } from '@engine/window/words'
import { useJob, type LiveJob } from '../../results/use-job'
import { usePuzzle } from '../context'
import { flawsOf, type Flaw } from './flaws'
import { useProposal, type Proposal } from './use-proposal'

export interface PlanState {
  /** The last version of the puzzle whose cells could be made out. */
  puzzle: ComputedRef<Puzzle>
  kept: ComputedRef<KeptPlan>
  source: ComputedRef<Source>
  /** What is on screen: those of the proposal while there is one. */
  values: ComputedRef<PlanValues>
  check: LiveJob<'check'>
  flaws: ComputedRef<Flaw[]>
  /** What was last found about the kept plan itself. */
  before: Ref<Findings | undefined>
  proposal: Proposal
  /** The places of the cells that were set by hand since the last repair, and whether the next leaves them be. */
  byHand: ComputedRef<number[]>
  holdsByHand: Ref<boolean>
  /** The places of the selected cells, and the names of those that are pointed at. */
  selected: Ref<number[]>
  lit: Ref<readonly string[]>
  set(entries: Entries, gesture?: string): void
}

export const PLAN: InjectionKey<PlanState> = Symbol('plan')

export const usePlan = (): PlanState => inject(PLAN) as PlanState

export interface Drawn {
  puzzle: Puzzle
  kept: KeptPlan
}

/** While a fault in the puzzle hides what its cells are, the plan stays as it was last seen. */
export function drawnPlanOf(puzzle: Puzzle, former?: Drawn): Drawn | undefined {
  try {
    return puzzle.plan && { puzzle, kept: keptPlanOf(puzzle) }
  } catch (error) {
    if (error instanceof InputError) return former
    throw error
  }
}

/** `rules` is the document without its plan. */
export function planState(drawn: () => Drawn, rules: () => Source): PlanState {
  const { apply } = usePuzzle()
  const kept = computed(() => drawn().kept)
  const source = computed(rules)
  const selected = shallowRef<number[]>([])
  const lit = shallowRef<readonly string[]>([])

  const typed = shallowRef(new Map<string, PlanValues[number]>())
  const holdsByHand = ref(true)
  const byHand = computed(() => {
    const { sheet, values, isLocked } = kept.value
    return [...typed.value]
      .map(([name, value]) => [sheet.placeNamed(name), value] as const)
      .flatMap(([place, value]) =>
        value !== null && values[place] === value && !isLocked[place] ? place : [],
      )
  })
  const held = computed((): Plan => {
    const { values, isLocked, lockedBefore } = kept.value
    const own = new Set(holdsByHand.value ? byHand.value : [])
    return { values, lockedBefore, isLocked: isLocked.map((is, place) => is || own.has(place)) }
  })
  const proposal = useProposal(source, held, () => (typed.value = new Map()))
  watch(proposal.request, (request) => request || (holdsByHand.value = true))

  const values = computed(() => proposal.values.value ?? kept.value.values)
  const check = useJob('check', () => ({ source: source.value, values: values.value }), {
    isPrompt: (next, previous) => next.source.file.content === previous.source.file.content,
  })

  const before = shallowRef<Findings>()
  watch(
    () => check.result,
    (result) => proposal.values.value || (before.value = result),
  )

  function set(entries: Entries, gesture?: string): void {
    const { variables } = kept.value.sheet
    proposal.reject()
    apply((puzzle) => {
      const edited = setPlanCells(puzzle, entries, puzzle === drawn().puzzle ? kept.value : undefined)
      // Filling an open cell overrules nothing, and a plan made all by hand could not be repaired if it were held.
      const changed = [...entries].filter(
        ([place, value]) => ![null, value].includes(kept.value.values[place]),
      )
      typed.value = new Map([
        ...typed.value,
        ...changed.map(([place, value]) => [variables[place].name, value] as const),
      ])
      return edited
    }, gesture)
  }

  return {
    puzzle: computed(() => drawn().puzzle),
    flaws: computed(() => flawsOf(check.result)),
    kept,
    source,
    values,
    check,
    before,
    proposal,
    byHand,
    holdsByHand,
    selected,
    lit,
    set,
  }
}
