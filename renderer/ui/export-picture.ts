// A picture on the screen takes its colours from the page. To stand alone it needs them written in.
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
  'opacity',
]
const MAX_PNG_SIDE = 8000

/** A derived colour is given as `color(srgb …)`, which only browsers read. */
function withPlainColour(value: string): string {
  const channels = /^color\(srgb (\S+) (\S+) (\S+)\)$/.exec(value)?.slice(1)
  return channels ? `rgb(${channels.map((share) => Math.round(255 * Number(share))).join(', ')})` : value
}

/** A copy in the light colours, which suit paper and other people's documents. */
function standalone(svg: SVGSVGElement): SVGSVGElement {
  const { classList } = document.documentElement
  const wasDark = classList.contains('dark')
  classList.remove('dark')
  const copy = svg.cloneNode(true) as SVGSVGElement
  const copies = copy.querySelectorAll<SVGElement>('*')
  svg.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(element)
    for (const { name } of [...copies[index].attributes])
      if (/^(class|style|data-|tabindex)/.test(name)) copies[index].removeAttribute(name)
    for (const name of STYLES) copies[index].setAttribute(name, withPlainColour(style.getPropertyValue(name)))
  })
  classList.toggle('dark', wasDark)
  svg
    .querySelectorAll('*')
    .forEach((element, index) => element.matches('[data-screen-only]') && copies[index].remove())
  copy.setAttribute('style', 'background: white')
  for (const side of ['width', 'height'] as const) copy.setAttribute(side, String(svg.viewBox.baseVal[side]))
  return copy
}

export const toSvgText = (svg: SVGSVGElement): string =>
  new XMLSerializer().serializeToString(standalone(svg))

export async function toPng(svg: SVGSVGElement): Promise<Uint8Array> {
  const image = new Image()
  image.src = URL.createObjectURL(new Blob([toSvgText(svg)], { type: 'image/svg+xml' }))
  await image.decode().finally(() => URL.revokeObjectURL(image.src))
  const scale = Math.min(2, MAX_PNG_SIDE / Math.max(image.width, image.height))
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
}
