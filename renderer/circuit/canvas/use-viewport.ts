import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Box, Point } from '@engine/window/circuits'

const ZOOM = { least: 0.02, most: 4, whenFitted: 1.4 }
const FIT_MARGIN = 24
/** The hint and the inspector lie over this much of the canvas, besides its margin. */
const [HEAD, FOOT] = [16, 36]

export interface Viewport {
  /** Where the sheet's origin is on the surface, and how large a unit of it is. */
  camera: Readonly<Ref<{ x: number; y: number; zoom: number }>>
  /** What is in view, on the sheet. */
  visible: ComputedRef<Box>
  size: { width: Ref<number>; height: Ref<number> }
  toSheet(client: { clientX: number; clientY: number }): Point
  toSurface(point: Point): Point
  pan(dx: number, dy: number): void
  /** The point `around`, or else the middle, stays where it is. */
  zoomBy(factor: number, around?: Point): void
  centreOn(point: Point): void
  fit(box: Box | undefined): void
  /** Pans no more than it must. */
  reveal(box: Box): void
}

export function useViewport(surface: Readonly<Ref<HTMLElement | null>>): Viewport {
  const camera = shallowRef({ x: 0, y: 0, zoom: 1 })
  const { width, height } = useElementSize(surface)
  const visible = computed(() => {
    const { x, y, zoom } = camera.value
    return {
      left: -x / zoom,
      top: -y / zoom,
      right: (width.value - x) / zoom,
      bottom: (height.value - y) / zoom,
    }
  })
  const middleOf = ({ left, top, right, bottom }: Box): Point => [(left + right) / 2, (top + bottom) / 2]
  const toSurface = ([x, y]: Point): Point => [
    camera.value.x + x * camera.value.zoom,
    camera.value.y + y * camera.value.zoom,
  ]
  const show = ([x, y]: Point, [atX, atY]: Point, zoom: number): void =>
    void (camera.value = { x: atX - x * zoom, y: atY - y * zoom, zoom })
  const pan = (dx: number, dy: number): void =>
    show([0, 0], [camera.value.x + dx, camera.value.y + dy], camera.value.zoom)

  return {
    camera,
    visible,
    size: { width, height },
    toSurface,
    pan,
    toSheet({ clientX, clientY }) {
      const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {}
      const { x, y, zoom } = camera.value
      return [(clientX - left - x) / zoom, (clientY - top - y) / zoom]
    },
    zoomBy: (factor, around = middleOf(visible.value)) =>
      show(around, toSurface(around), Math.max(ZOOM.least, Math.min(camera.value.zoom * factor, ZOOM.most))),
    centreOn: (point) => show(point, [width.value / 2, height.value / 2], camera.value.zoom),
    fit(box) {
      if (!box) return show([0, 0], [0, 0], 1)
      const zoom = Math.min(
        ZOOM.whenFitted,
        (width.value - 2 * FIT_MARGIN) / (box.right - box.left),
        (height.value - 2 * FIT_MARGIN - HEAD - FOOT) / (box.bottom - box.top),
      )
      show(middleOf(box), [width.value / 2, (height.value + HEAD - FOOT) / 2], Math.max(zoom, ZOOM.least))
    },
    reveal(box) {
      const [[left, top], [right, bottom]] = [
        toSurface([box.left, box.top]),
        toSurface([box.right, box.bottom]),
      ]
      const shortfall = (low: number, high: number, room: number): number =>
        low < 0 ? FIT_MARGIN - low : high > room ? room - FIT_MARGIN - high : 0
      pan(shortfall(left, right, width.value), shortfall(top, bottom, height.value - FOOT))
    },
  }
}
