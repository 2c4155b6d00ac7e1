import type { ELK } from 'elkjs/lib/elk-api'
import { computed, shallowRef, watch, type Ref } from 'vue'
import { startElk } from '../elk'
import type { Graph } from './graph'
import { elkGraphOf, layOutGraph, type GraphLayout } from './layout'

/** Starting ELK takes longer than a layout, so all pictures share one. */
let elk: Promise<ELK> | undefined

/** A graph with the layout of its plan. While a new layout is being made, the last picture stays. */
export function useLayout(
  graph: () => Graph,
  plan: () => Graph,
): Ref<{ graph: Graph; layout: GraphLayout } | undefined> {
  const wanted = computed(() => JSON.stringify(elkGraphOf(plan())))
  const picture = shallowRef<{ graph: Graph; layout: GraphLayout }>()
  let made: { key: string; layout: GraphLayout } | undefined
  let isBusy = false

  // One layout at a time, so that dragging a slider queues up none that nobody will see.
  async function catchUp(): Promise<void> {
    if (isBusy) return
    isBusy = true
    try {
      while (made?.key !== wanted.value) made = { key: wanted.value, layout: await layOut(plan()) }
      picture.value = { graph: graph(), layout: made.layout }
    } finally {
      isBusy = false
    }
  }
  watch([graph, wanted], catchUp, { immediate: true })
  return picture
}

const layOut = async (graph: Graph): Promise<GraphLayout> => layOutGraph(graph, await (elk ??= startElk()))
