import { readFileSync } from 'node:fs'
import { command, settled, test } from '../support/window'

const catalogue = JSON.parse(readFileSync('examples/catalogue.json', 'utf8'))

test('every example opens with an answer', async ({ page }) => {
  test.slow()
  for (const { title } of catalogue) {
    await command(page, `Example: ${title}`)
    await settled(page)
    await command(page, 'Close tab')
  }
})
