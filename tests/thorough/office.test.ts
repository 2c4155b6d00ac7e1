import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { workbookOf } from '@engine/handouts/workbook'
import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { scratchFile } from '../support/cli'
import { wardPlan } from '../support/plans'

const hasOffice = spawnSync('soffice', ['--version']).status === 0

it.skipIf(!hasOffice)(
  'LibreOffice shows a workbook with the names, days and shifts of its plan',
  async () => {
    const plan = wardPlan(30, 31)
    const path = scratchFile('plan.xlsx', await workbookOf(plan))
    const folder = dirname(path)
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
    // The numbers are a comma, a quotation mark and UTF-8.
    const asCsv = ['--convert-to', 'csv:Text - txt - csv (StarCalc):44,34,76', '--outdir', folder]
    execFileSync('soffice', [profile, '--headless', ...asCsv, path], { stdio: 'ignore' })
    const [, , headings, ...rows] = Papa.parse<string[]>(readFileSync(join(folder, 'plan.csv'), 'utf8')).data
    expect(headings.slice(1, 32).map((day) => Number(/\d+/.exec(day)))).toEqual(
      Array.from({ length: 31 }, (_, day) => day + 1),
    )
    expect(rows.slice(0, 30).map(([name]) => name)).toEqual(plan.names)
    expect(rows.slice(0, 30).flatMap((row) => row.slice(1, 32).map((duty) => duty || 'off'))).toEqual(
      plan.values,
    )
  },
)
