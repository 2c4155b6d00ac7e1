// A plan as SVG: pages to print, or one picture of any size.
import type { GanttPicture } from '../../puzzles/picture'
import { colourOf, INK, MUTED, RULE } from '../colours'
import { circulationOf, inOneLine, periodOf, pictureOf, planTable, subtitleOf, titleOf } from '../contents'
import type { Plan } from '../plan'
import type { LegendEntry, Table } from '../table'
import { drawBoard } from './draw-board'
import { drawGantt, ganttLegend } from './draw-gantt'
import { drawGraph } from './draw-graph'
import { drawTable } from './draw-table'
import { element, escaped, label, moved, type Drawing, type Room } from './svg'
import { bestLayout } from './table-layout'
import { clipped, FONTS, textWidth } from './type'

/** What both A4 and Letter leave in landscape, inside margins of 10 mm. */
const PAGE: Room = { width: 732, height: 534 }
const ENDLESS: Room = { width: Infinity, height: Infinity }
const [TITLE_SIZE, NOTE_SIZE] = [15, 9]
const [HEAD, LEGEND_LINE, EDGE] = [34, 14, 1]
/** A longer legend would crowd the plan out. */
const MAX_LEGEND_LINES = 10

interface Page {
  title: string
  subtitle: string
  body: Drawing
}

function drawLegend(entries: readonly LegendEntry[], hasCodes: boolean): Drawing {
  let [x, y, width] = [0, 0, 0]
  const items = entries.map(({ name, detail, code, tone }) => {
    const sign = hasCodes ? (code ?? '') : ''
    const swatch = tone || sign ? Math.max(14, NOTE_SIZE * textWidth(sign) + 6) : 0
    const words = clipped(detail ? `${name}: ${detail}` : name, PAGE.width / NOTE_SIZE - 5)
    const length = swatch + 4 + NOTE_SIZE * textWidth(words)
    if (x > 0 && x + length > PAGE.width) [x, y] = [0, y + LEGEND_LINE]
    const fill = tone ? colourOf(tone) : 'none'
    const item = [
      swatch
        ? element('rect', { y: 5, width: swatch, height: 11, fill, stroke: RULE, 'stroke-width': 0.5 })
        : '',
      label(sign, swatch / 2, 10.5, { size: NOTE_SIZE, anchor: 'middle' }),
      label(words, swatch && swatch + 4, 10.5, { size: NOTE_SIZE }),
    ]
    const markup = moved(x, y, item.join(''))
    width = Math.max(width, x + length)
    x += length + 10
    return markup
  })
  return { width, height: entries.length > 0 ? y + LEGEND_LINE + 3 : 0, markup: items.join('') }
}

const above = (top: Drawing, bottom: Drawing): Drawing => ({
  width: Math.max(top.width, bottom.width),
  height: top.height + bottom.height,
  markup: top.markup + moved(0, top.height, bottom.markup),
})

const roomIn = (paper: Room, legend: number = 0): Room => ({
  width: paper.width - 2 * EDGE,
  height: paper.height - HEAD - EDGE - legend,
})

function tableBodies(table: Table, paper: Room): Drawing[] {
  const { height } = drawLegend(table.legend, true)
  if (height > MAX_LEGEND_LINES * LEGEND_LINE) return tableBodies({ ...table, legend: [] }, paper)
  const room = roomIn(paper, height)
  const layout = bestLayout(table, room)
  const isCoded = layout.words === 'coded'
  const legend = drawLegend(
    table.legend.filter(({ tone, detail }) => isCoded || tone || detail),
    isCoded,
  )
  return drawTable(table, layout, room).map((body) => above(body, legend))
}

/** Paper has no tooltips, so the exact times follow the chart: below it, if they fit there. */
function ganttBodies(picture: GanttPicture, times: Table, paper: Room): Drawing[] {
  const legend = drawLegend(ganttLegend(picture), false)
  const charts = drawGantt(picture, roomIn(paper, legend.height)).map((chart) => above(chart, legend))
  const last = { ...charts[charts.length - 1] }
  last.height += LEGEND_LINE
  const rest = { ...paper, height: paper.height - last.height }
  const [below, ...more] = tableBodies(times, rest)
  const fits = more.length === 0 && below.height <= roomIn(rest).height
  return fits ? charts.with(-1, above(last, below)) : [...charts, ...tableBodies(times, paper)]
}

function bodiesOf(plan: Plan, paper: Room): Drawing[] {
  const picture = pictureOf(plan)
  if (picture.kind === 'gantt') return ganttBodies(picture, planTable(plan), paper)
  const drawing = picture.kind === 'graph' ? drawGraph(picture) : drawBoard(picture, roomIn(paper))
  return drawing ? [drawing] : tableBodies(planTable(plan), paper)
}

function svgOf(
  { title, subtitle, body }: Page,
  { width, height }: Room,
  number: string = '',
  margin = 0,
): string {
  const content = [
    element('title', {}, escaped(title)),
    element('rect', { x: -margin, y: -margin, width: '100%', height: '100%', fill: 'white' }),
    label(clipped(title, (width - 70) / TITLE_SIZE / 1.08), 0, 8, { size: TITLE_SIZE, isBold: true }),
    label(number, width - EDGE, 8, { size: NOTE_SIZE, anchor: 'end', colour: MUTED }),
    label(clipped(subtitle, width / NOTE_SIZE), 0, 24, { size: NOTE_SIZE, colour: MUTED }),
    moved(EDGE, HEAD, body.markup),
  ]
  const [across, down] = [width, height].map((side) => Math.ceil(side) + 2 * margin)
  const frame = {
    width: `${across}pt`,
    height: `${down}pt`,
    viewBox: `${-margin} ${-margin} ${across} ${down}`,
  }
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...frame, 'font-family': FONTS, fill: INK }
  return element('svg', attributes, content.join('\n'))
}

const numbered = (title: string, subtitle: string, bodies: readonly Drawing[]): string[] =>
  bodies.map((body, at) =>
    svgOf({ title, subtitle, body }, PAGE, bodies.length > 1 ? `Page ${at + 1} of ${bodies.length}` : ''),
  )

/** `printed` tells one printing of a plan from the next. */
export const pagesOf = (plan: Plan, printed?: string): string[] =>
  numbered(titleOf(plan.puzzle), inOneLine([subtitleOf(plan), printed]), bodiesOf(plan, PAGE))

/** A page, or more if need be, for each reader of the view. */
export function pagesForEach(plan: Plan, printed?: string): string[] {
  const about = [titleOf(plan.puzzle), periodOf(plan)]
  return (circulationOf(plan.puzzle)?.pagesOf(plan) ?? []).flatMap(({ reader, note, table }) =>
    numbered(reader, inOneLine([...about, note, printed]), tableBodies(table, PAGE)),
  )
}

export function pictureAsSvg(plan: Plan): string {
  const page = { title: titleOf(plan.puzzle), subtitle: subtitleOf(plan), body: bodiesOf(plan, ENDLESS)[0] }
  const heads = [71 + 1.08 * TITLE_SIZE * textWidth(page.title), 1 + NOTE_SIZE * textWidth(page.subtitle)]
  const size = {
    width: Math.max(page.body.width + 2 * EDGE, ...heads),
    height: HEAD + page.body.height + EDGE,
  }
  return `${svgOf(page, size, '', 12)}\n`
}
