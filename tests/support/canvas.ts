import type { Locator, Page } from '@playwright/test'

export type Spot = readonly [number, number]

export async function centreOf(locator: Locator): Promise<Spot> {
  const { x, y, width, height } = (await locator.boundingBox())!
  return [x + width / 2, y + height / 2]
}

/** One side of the circuit editor, worked with the mouse. `gestures()` says how many it has made. */
export function canvas(page: Page, name?: string) {
  const side = name ? page.getByRole('region', { name: `Circuit ${name}`, exact: true }) : page
  const surface = side.getByRole('application').first()
  const part = (label: string) => side.locator(`.still .part[aria-label="${label}"]:visible`).first()
  const body = (label: string) => centreOf(part(label).locator('.outline').first())
  const pin = (label: string, pinName: string) => centreOf(part(label).locator(`[data-pin="${pinName}"]`))
  let gestures = 0

  async function drag(from: Spot, ...stops: Spot[]) {
    gestures++
    await page.mouse.move(...from)
    await page.mouse.down()
    for (const stop of stops) await page.mouse.move(...stop, { steps: 3 })
    await page.mouse.up()
  }
  return {
    side,
    surface,
    part,
    body,
    pin,
    drag,
    gestures: () => gestures,
    async click(where: string | Spot, options = {}) {
      gestures++
      await page.mouse.click(...(typeof where === 'string' ? await body(where) : where), options)
    },
    place(title: string, x: number, y: number) {
      gestures++
      return page
        .getByRole('toolbar')
        .getByTitle(`Click or drag to add: ${title}`, { exact: true })
        .dragTo(surface, { targetPosition: { x, y } })
    },
    wire: async (from: string, to: string, toPin: string, fromPin = 'out') =>
      drag(await pin(from, fromPin), await pin(to, toPin)),
    wireCount: () =>
      surface
        .locator('.still [data-wires]')
        .evaluateAll((nets) => nets.reduce((total, net) => total + Number(net.dataset.wires), 0)),
  }
}
