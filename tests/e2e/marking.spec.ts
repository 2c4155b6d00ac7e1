import { mkdirSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { drawnGates, halfAdder } from '../support/marking-samples'
import { circ } from '../support/samples'
import { headline, press, test, upload } from '../support/window'

test('a class is marked by search, choice of circuit and rule, and a row opens with its labels', async ({
  page,
}, { outputDir }) => {
  const adder = drawnGates(
    'adder',
    ['A', 'B'],
    [
      ['Carry', 'OR'],
      ['Sum', 'XOR'],
    ],
  )
  mkdirSync(outputDir, { recursive: true })
  writeFileSync(`${outputDir}/ada.bench`, halfAdder('x y s c'))
  writeFileSync(
    `${outputDir}/bob.circ`,
    circ.file('2.7.1', drawnGates('main', ['a', 'b'], [['y', 'OR']]) + adder),
  )
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), {
    'model.bench': halfAdder('a b sum carry'),
  })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(headline(page)).toHaveText('1 equivalent and 1 whose ports do not match')
  await expect(page.getByRole('row', { name: 'ada.bench' })).toContainText('paired by search')

  await page.getByLabel('Circuit of bob.circ').selectOption('adder')
  await expect(page.getByRole('row', { name: 'bob.circ' })).toContainText('Repair: Change OR')
  await expect(page.getByRole('row', { name: 'bob.circ' }).getByRole('group')).toMatchAriaSnapshot(`
    - img "different"
    - text: carry
    - img "equivalent"
    - text: sum
  `)
  await expect(page.getByRole('row', { name: 'bob.circ' })).toContainText(
    /on (a=1 b=0|a=0 b=1): carry is 1, not 0/,
  )
  await page.getByLabel('Rules').fill('no XOR')
  await page.getByLabel('Rules').press('Enter')
  await expect(headline(page)).toHaveText('1 that breaks a rule and 1 different')

  await press(page, 'bob.circ')
  await expect(headline(page)).toContainText('These differ on 2 of 4 inputs')
  await expect(page.getByRole('button', { name: /Find the bug/ })).toHaveText([
    /in Reference/,
    /in Submission/,
  ])
})

test('a row of Verilog that needs the finer model opens as text, with the verdict of the row', async ({
  page,
}, { outputDir }) => {
  const latch = (q: string, qn: string) =>
    `module m(input D, E, output ${q}, ${qn}); nand (s, D, E), (r, s, E), (${qn}, r, ${q}), (${q}, s, ${qn}); endmodule`
  mkdirSync(outputDir, { recursive: true })
  writeFileSync(`${outputDir}/renamed.v`, latch('out', 'inv'))
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), { 'model.v': latch('Q', 'Qn') })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(headline(page)).toContainText('1 equivalent')
  await page.reload()
  await expect(headline(page)).toContainText('1 equivalent')
  await press(page, 'renamed.v')
  await expect(headline(page)).toContainText('These are equivalent')
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('out as Q and inv as Qn')
})
