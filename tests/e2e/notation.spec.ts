import { expect } from '@playwright/test'
import { command, headline, openFile, test } from '../support/window'

test('algebra and arithmetic are shown as they were read, and a fault at its characters', async ({
  page,
}) => {
  await command(page, 'Example: A full adder')
  await page.getByRole('combobox', { name: 'Question' }).selectOption('formulas')
  await page.getByLabel('cout =').fill('ab + cn(a + b)')
  await expect(page.locator('mark')).toHaveText('cn')
  await page.getByLabel('cout =').fill('')
  await page.getByLabel('Formula for several outputs').fill('{cout, sum} = a + b + cin')
  await page.keyboard.press('Enter')
  await expect(page.getByLabel('{cout, sum} =')).toHaveAccessibleDescription(
    'read as arithmetic: a + b + cin',
  )
  await expect(headline(page)).toContainText('These are equivalent')

  await page.getByText('Assumption', { exact: true }).click()
  await page.getByRole('textbox', { name: 'Assumption' }).fill("ab' + cin")
  await expect(page.getByText('read as (a ∧ ¬b) ∨ cin')).toBeVisible()

  await openFile(page, 'algebra.logic', "AB', A v C |= A\n")
  await expect(page.locator('.monaco-editor')).toContainText(/read\sas\sA\s∧\s¬B,\sA\s∨\sC\s⊨\sA/)
})
