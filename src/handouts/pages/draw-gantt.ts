import type { GanttPicture } from '../../puzzles/picture'
import { ALARM, colourOf, INK, MUTED, RULE } from '../colours'
import type { LegendEntry } from '../table'
import { paginate } from './paginate'
import { element, label, line, type Drawing, type Room } from './svg'
import { clipped, textWidth } from './type'

const [SIZE, LANE, AXIS] = [9, 21, 28]
const [WIDEST_CHART, WIDEST_NAME, RIGHT_MARGIN] = [900, 180, 14]

type Bar = GanttPicture['bars'][number]

/** Bars that overlap in a row take a lane each. */
function lanesOf({ rows, bars }: GanttPicture): { row: number; bars: Bar[] }[] {
  const lanes = rows.map((): Bar[][] => [[]])
  for (const bar of bars.toSorted((a, b) => a.start - b.start)) {
    const free = lanes[bar.row].find((lane) => (lane.at(-1)?.end ?? 0) <= bar.start)
    if (free) free.push(bar)
    else lanes[bar.row].push([bar])
  }
  return lanes.flatMap((own, row) => own.map((bars) => ({ row, bars })))
}

export function ganttLegend({ bars, breaks }: GanttPicture): LegendEntry[] {
  const entries: [boolean, LegendEntry][] = [
    [bars.length > 0, { name: 'One colour', detail: 'tasks that follow one another' }],
    [breaks.length > 0, { name: 'Grey', detail: 'the resource is off' }],
    [bars.some(({ end, due = end }) => end > due), { name: 'Red line', detail: 'past the deadline' }],
    [bars.some(({ start, end }) => start === end), { name: 'Diamond', detail: 'takes no time' }],
  ]
  return entries.flatMap(([applies, entry]) => (applies ? entry : []))
}

/** All of the time fits across a page; the rows go on over several. */
export function drawGantt(picture: GanttPicture, room: Room): Drawing[] {
  const width = Math.min(room.width, WIDEST_CHART)
  const left = Math.min(WIDEST_NAME, SIZE * (1 + Math.max(0, ...picture.rows.map(textWidth))))
  const xOf = (time: number): number => left + (time * (width - left - RIGHT_MARGIN)) / picture.end
  const lanes = lanesOf(picture)
  const isJoined = (at: number): boolean => lanes[at].row === lanes[at - 1]?.row

  function drawBar({ name, start, end, due = end, tone }: Bar, y: number, next?: Bar): string {
    const [from, to, middle] = [xOf(start), xOf(end), y + LANE / 2]
    const shape =
      end > start
        ? element('rect', {
            x: from,
            y: y + 2,
            width: to - from,
            height: LANE - 4,
            rx: 2,
            fill: colourOf(tone),
            stroke: MUTED,
          })
        : element('path', { d: `M${from},${middle - 5} l5,5 l-5,5 l-5,-5 z`, fill: INK })
    const late = end > due ? line(xOf(Math.max(start, due)), y + LANE - 3, to, y + LANE - 3, ALARM, 2) : ''
    // A name that is too long for its bar stands after it, if there is more room there.
    const [inside, after] = [to - from - 4, (next ? xOf(next.start) : width) - to - 10].map(
      (gap) => gap / SIZE,
    )
    const words =
      textWidth(name) <= inside || inside >= after
        ? label(clipped(name, inside), (from + to) / 2, middle, { size: SIZE, anchor: 'middle' })
        : label(clipped(name, after), to + (end > start ? 3 : 7), middle, { size: SIZE })
    return shape + late + words
  }

  function drawLane(at: number, place: number): string {
    const [{ row, bars }, y] = [lanes[at], AXIS + place * LANE]
    const name = label(clipped(picture.rows[row], left / SIZE - 0.7), left - 6, y + LANE / 2, {
      size: SIZE,
      anchor: 'end',
    })
    const breaks = picture.breaks
      .filter((off) => off.row === row)
      .map(({ start, end }) =>
        element('rect', { x: xOf(start), y, width: xOf(end) - xOf(start), height: LANE, fill: RULE }),
      )
    const opening = place === 0 || !isJoined(at) ? name + line(left, y, xOf(picture.end), y, RULE) : ''
    return [opening, ...breaks, ...bars.map((bar, i) => drawBar(bar, y, bars[i + 1]))].join('')
  }

  return paginate(
    lanes.map(() => LANE),
    room.height - AXIS,
    isJoined,
  ).map((page) => {
    const height = AXIS + page.length * LANE
    const axis = picture.ticks.map(({ time, label: text, heading = '' }) => {
      const x = xOf(time)
      const style = { size: SIZE, anchor: picture.isDated ? undefined : 'middle' } as const
      const shift = picture.isDated ? 3 : 0
      const top = heading ? 0 : picture.isDated ? AXIS / 2 : AXIS - 2
      const rule = line(x, top, x, height, heading ? MUTED : RULE)
      return (
        rule +
        label(heading, x + shift, 6, { ...style, isBold: true }) +
        label(text, x + shift, AXIS - 8, style)
      )
    })
    const markup = [...axis, ...page.map(drawLane), line(left, height, xOf(picture.end), height, RULE)].join(
      '',
    )
    return { width, height, markup: element('g', { 'stroke-width': 0.4 }, markup) }
  })
}
