import { boxAround, faceOf, routingOf, wireKey, type Placed } from '@engine/window/circuits'
import { hitAt, overlaps, type WireHit } from '../hit'
import { wiringFromPin, wiringFromWire } from './draw-wire'
import { pressed, selectionOf, type Gesture, type Pointer, type Stage } from './gesture'
import { movingParts } from './move-parts'
import { movingStretch } from './move-stretch'

/** The gesture that a press of the main button begins. */
export function begin(stage: Stage, start: Pointer): Gesture {
  const hit = hitAt(routingOf(stage.drawing, stage.circuit), start.at, stage.reach)
  switch (hit.on) {
    case 'pin':
      return pressed(
        start,
        () => wiringFromPin(stage, hit.terminal, true).move(start),
        () => wiringFromPin(stage, hit.terminal, false),
      )
    case 'part':
    case 'label':
      return onPart(stage, start, hit.placed, hit.on === 'part')
    case 'wire':
      return onWire(stage, start, hit)
    case 'nothing':
      return pressed(
        start,
        () => void (start.adds || (stage.selection.value = selectionOf([]))),
        () => selectingBox(stage, start),
      )
  }
}

const toggled = (keys: ReadonlySet<string>, some: string[]): string[] =>
  some.every((key) => keys.has(key)) ? [...keys].filter((key) => !some.includes(key)) : [...keys, ...some]

function onPart(stage: Stage, start: Pointer, placed: Placed, isOnBody: boolean): Gesture {
  const { parts, wires } = stage.selection.value
  const { id } = placed.part
  if (isOnBody && !start.adds && faceOf(placed.part) === 'button') stage.sketch.value = { held: id }
  function click(): undefined {
    stage.selection.value = start.adds ? selectionOf(toggled(parts, [id]), wires) : selectionOf([id])
    if (isOnBody && !start.adds) stage.operate(placed.part)
  }
  function drag(): Gesture {
    if (!parts.has(id)) stage.selection.value = selectionOf(start.adds ? [...parts, id] : [id])
    return movingParts(stage, start, placed)
  }
  return pressed(start, click, drag)
}

/** As in Logisim, a drag from a wire starts a branch, unless the wire is selected. */
function onWire(stage: Stage, start: Pointer, hit: WireHit): Gesture {
  const { parts, wires } = stage.selection.value
  const keys = hit.wires.map(({ wire }) => wireKey(wire))
  const { net, stretch } = hit
  return pressed(
    start,
    () =>
      void (stage.selection.value = start.adds
        ? selectionOf(parts, toggled(wires, keys))
        : selectionOf([], keys)),
    () =>
      stretch && keys.some((key) => wires.has(key))
        ? movingStretch(stage, net, stretch)
        : wiringFromWire(stage, hit),
  )
}

function selectingBox(stage: Stage, start: Pointer): Gesture {
  const kept = start.adds ? [...stage.selection.value.parts] : []
  const state: Gesture = {
    move({ at }) {
      stage.sketch.value = { box: boxAround([start.at, at]) }
      return state
    },
    release({ at }) {
      const box = boxAround([start.at, at])
      const touched = routingOf(stage.drawing, stage.circuit).parts.filter(({ body }) => overlaps(box, body))
      stage.selection.value = selectionOf([...kept, ...touched.map(({ part }) => part.id)])
      return undefined
    },
  }
  return state
}

export function panning(stage: Stage, last: Pointer): Gesture {
  return {
    move(pointer) {
      stage.viewport.pan(pointer.screen[0] - last.screen[0], pointer.screen[1] - last.screen[1])
      return panning(stage, pointer)
    },
    release: () => undefined,
  }
}
