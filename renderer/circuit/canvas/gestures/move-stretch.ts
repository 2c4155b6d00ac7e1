import { moveStretch, type Drawing, type RoutedNet, type Stretch } from '@engine/window/circuits'
import { snapped, type Gesture, type Stage } from './gesture'

/** Where the stretch cannot lie, it stays at the last place where it could. */
export function movingStretch(stage: Stage, net: RoutedNet, stretch: Stretch): Gesture {
  const across = stretch[0][0] === stretch[1][0] ? 0 : 1
  let tried = stretch[0][across]
  let draft: Drawing | undefined
  const state: Gesture = {
    move({ at }) {
      const point = snapped(at)
      if (point[across] === tried) return state
      tried = point[across]
      const moved =
        tried === stretch[0][across]
          ? stage.drawing
          : moveStretch(stage.drawing, stage.circuit, net, stretch, point)
      draft = moved ?? draft
      stage.sketch.value = {
        draft,
        objection: moved ? undefined : 'a part or another wire is in the way there',
      }
      return state
    },
    release() {
      const { objection } = stage.sketch.value
      if (draft) stage.commit(draft)
      if (objection) stage.object(objection)
      return undefined
    },
  }
  return state
}
