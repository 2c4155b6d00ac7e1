import {
  distance,
  findSplice,
  isSamePoint,
  moveParts,
  routeDrag,
  routingOf,
  sheetOf,
  shiftedBox,
  splice,
  type Drawing,
  type Placed,
  type Point,
  type Stretch,
} from '@engine/window/circuits'
import { overlaps } from '../hit'
import { snapped, type Gesture, type Pointer, type Stage } from './gesture'

export function movingParts(stage: Stage, start: Pointer, grabbed: Placed): Gesture {
  const { drawing, circuit } = stage
  const ids = stage.selection.value.parts
  const all = routingOf(drawing, circuit).parts
  const [parts, others] = [true, false].map((wanted) => all.filter(({ part }) => ids.has(part.id) === wanted))
  const { carried, tied, tiedAt } = routeDrag(sheetOf(drawing, circuit) ?? drawing.circuits[0], drawing, ids)
  const lifted = { parts, carried, tied }
  const shiftAt = ({ at }: Pointer): Point => snapped([at[0] - start.at[0], at[1] - start.at[1]])
  const spliceAt = ([dx, dy]: Point): ReturnType<typeof findSplice> =>
    ids.size === 1
      ? findSplice(drawing, circuit, { ...grabbed.part, x: grabbed.part.x + dx, y: grabbed.part.y + dy })
      : undefined
  function moved(shift: Point): Drawing {
    const into = spliceAt(shift)
    return into
      ? splice(drawing, circuit, grabbed.part.id, into)
      : moveParts(drawing, circuit, new Map([...ids].map((id) => [id, shift])))
  }

  const state: Gesture = {
    move(pointer) {
      const [shift, shown] = [shiftAt(pointer), stage.sketch.value.drag?.shift]
      if (shown && isSamePoint(shown, shift)) return state
      const target = spliceAt(shift)?.at
      const covers = others.some(({ body }) => overlaps(body, shiftedBox(grabbed.body, shift)))
      stage.sketch.value = {
        drag: { lifted, shift, nets: tiedAt(shift), guides: guidesFor(grabbed, shift, others) },
        target,
        hint: target ? 'Let go to put it into this wire' : covers ? 'It covers another part here' : undefined,
      }
      return state
    },
    release: (pointer) => void stage.commit(moved(shiftAt(pointer))),
  }
  return state
}

/** A line to the nearest part that is in one column with the dragged one, and to the nearest in one row. */
function guidesFor({ part }: Placed, [dx, dy]: Point, others: Placed[]): Stretch[] {
  const here: Point = [part.x + dx, part.y + dy]
  return [0, 1].flatMap((axis) =>
    others
      .map(({ part: { x, y } }): Point => [x, y])
      .filter((there) => there[axis] === here[axis])
      .sort((a, b) => distance(a, here) - distance(b, here))
      .slice(0, 1)
      .map((there): Stretch => [here, there]),
  )
}
