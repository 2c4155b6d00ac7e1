// Where rows and groups lie on a Karnaugh map. With five or six inputs, the first ones choose among maps of four.
import { covers, type Cube } from './cube'

export const MAX_MAP_INPUTS = 6

/** Some of the inputs, and their values along one side in Gray code. */
export interface Axis {
  names: string[]
  /** Each step's digits, and those digits in their places in a row's number. */
  steps: { label: string; bits: number }[]
  mask: number
}

export type MapAxes = Record<'maps' | 'down' | 'across', Axis>

/** Neighbouring steps of an axis. An open end goes on round the edge of the map. */
export interface Run {
  first: number
  last: number
  opensBefore: boolean
  opensAfter: boolean
}

export function axesOf(inputs: readonly string[]): MapAxes {
  function axis(from: number, to: number): Axis {
    const [width, shift] = [to - from, inputs.length - to]
    const codes = Array.from({ length: 2 ** width }, (_, step) => step ^ (step >> 1))
    return {
      names: inputs.slice(from, to),
      steps: codes.map((code) => ({
        label: width > 0 ? code.toString(2).padStart(width, '0') : '',
        bits: code << shift,
      })),
      mask: (2 ** width - 1) << shift,
    }
  }
  const choosing = Math.max(0, inputs.length - 4)
  const middle = choosing + ((inputs.length - choosing) >> 1)
  return { maps: axis(0, choosing), down: axis(choosing, middle), across: axis(middle, inputs.length) }
}

/** The rectangles that draw a cube. */
export function piecesOf(cube: Cube, axes: MapAxes): { map: number; down: Run; across: Run }[] {
  return stepsIn(cube, axes.maps).flatMap((map) =>
    runsOf(cube, axes.down).flatMap((down) =>
      runsOf(cube, axes.across).map((across) => ({ map, down, across })),
    ),
  )
}

function stepsIn({ fixed, bits }: Cube, { steps, mask }: Axis): number[] {
  return [...steps.keys()].filter((step) =>
    covers({ fixed: fixed & mask, bits: bits & mask }, steps[step].bits),
  )
}

function runsOf(cube: Cube, axis: Axis): Run[] {
  const steps = stepsIn(cube, axis)
  const [first, last] = [steps[0], steps[steps.length - 1]]
  if (last - first < steps.length) return [{ first, last, opensBefore: false, opensAfter: false }]
  // An axis has at most four steps, so only its two ends can lie apart.
  return [
    { first, last: first, opensBefore: true, opensAfter: false },
    { first: last, last, opensBefore: false, opensAfter: true },
  ]
}
