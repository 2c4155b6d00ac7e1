// Living with a plan: repairs after a few days of illness, beside CP-SAT if it is there, and checks after a hand edit.
import { readFileSync } from 'node:fs'
import { compare, withRules } from '@engine/csp/build'
import type { Rule } from '@engine/csp/model'
import { setAway } from '@engine/documents/puzzle/grids'
import { keepPlan } from '@engine/documents/puzzle/plan'
import { readPuzzleDocument, writePuzzleDocument } from '@engine/formats/own/puzzle-document'
import { constraintsOfPuzzle } from '@engine/problems/constraints/puzzle-constraints'
import { checkPlan } from '@engine/problems/plans/check'
import { assignmentOf } from '@engine/problems/plans/load-plan'
import type { Shown } from '@engine/puzzles/form'
import type { PuzzleOf } from '@engine/puzzles/forms'
import { numberOf } from '@engine/puzzles/kept/plan'
import { datesOf } from '@engine/puzzles/roster/calendar'
import { translate } from '@engine/puzzles/translate'
import { corpusPath } from '../tests/support/corpus'
import { checked, ours, printRatio, run, scratchFile, type Run } from './measure'
import { cpSatInput } from './optimise/cp-sat-input'
import { inWindow } from './window'

type Roster = PuzzleOf<'roster'>

const DAYS_ILL = 3
/** The place of a person, and of their first day of illness. */
const ILLNESSES = [
  [0, 9],
  [3, 15],
  [9, 16],
  [14, 4],
  [19, 22],
]
const EDITS = 21

export async function plans(): Promise<void> {
  const path = corpusPath('plans', 'roster-tight-24x28.cwp')
  const roster = readPuzzleDocument({ name: path, content: readFileSync(path) }, () => {}) as Roster
  const values = Object.values<Shown>(JSON.parse(ours('solve', path, '--json').output).solution)
  const kept = keepPlan(roster, values).puzzle as Roster
  const python = process.env.CLAUSEWORK_ORTOOLS
  const [own, theirs]: Run[][] = [[], []]
  for (const [person, first] of ILLNESSES) {
    const ill = datesOf(kept)
      .slice(first, first + DAYS_ILL)
      .reduce((so, date) => setAway(so, so.people[person].id, date, true).puzzle as Roster, kept)
    const file = scratchFile('ill.cwp', writePuzzleDocument(ill))
    const repair = checked(
      ours('repair', file, '--json', '--threads', '1', '--timeout', '60'),
      '"optimal":true',
      'repair',
    )
    const { changes } = JSON.parse(repair.output)
    console.log(
      `${ill.people[person].name} is ill: ${changes} changes, proved in ${repair.wall.toFixed(1)} s`,
    )
    own.push(repair)
    if (!python) continue
    const peer = run(
      python,
      'bench/optimise/cp_sat.py',
      scratchFile('repair.json', repairForCpSat(ill, values)),
      '60',
    )
    theirs.push(checked(peer, new RegExp(`"bound": ?${changes}\\b`), 'CP-SAT'))
  }
  if (python) printRatio(`${ILLNESSES.length} repairs`, own, 'CP-SAT', theirs)
  timeChecks(kept, values)
  await timeHandEdits(scratchFile('kept.cwp', writePuzzleDocument(kept)))
}

function repairForCpSat(roster: Roster, values: readonly Shown[]): string {
  const { csp } = translate(roster, { kept: values })
  const hints = new Map(csp.variables.map((cell) => [cell, numberOf(cell, values[cell.index])]))
  const stays = [...hints].map(([cell, value]): Rule => ({
    id: 'stay',
    label: '',
    weight: 1,
    constraint: compare(cell, '=', value),
  }))
  return cpSatInput({ ...withRules(csp, [...csp.rules, ...stays]), advice: { ...csp.advice, hints } })
}

/** As a worker does it, with the rules already translated. */
function timeChecks(roster: Roster, values: readonly Shown[]): void {
  const constraints = constraintsOfPuzzle(roster, { file: { name: '', content: '' } }, () => {}, values)
  const times = Array.from({ length: EDITS }, (_, place) => {
    const start = performance.now()
    checkPlan(constraints, assignmentOf(constraints, values.with(place, 'Night')))
    return performance.now() - start
  })
  printTimes('checking an edited plan', times)
}

function printTimes(work: string, times: readonly number[]): void {
  const sorted = times.toSorted((a, b) => a - b).map((time) => time.toFixed(0))
  console.log(`${work}: median ${sorted[sorted.length >> 1]} ms, longest ${sorted.at(-1)} ms`)
}

/** From the key to the new verdict in the page. Each edit breaks the cover or mends it again. */
function timeHandEdits(file: string): Promise<void> {
  return inWindow(file, async (page) => {
    await page.getByText('Every rule is kept').waitFor()
    await page.getByRole('grid').locator('.piece', { hasText: 'E' }).first().click()
    const times: number[] = []
    for (let edit = 0; edit < EDITS; edit++) {
      await page.waitForTimeout(1300)
      const time = await page.evaluate(`new Promise((done) => {
        const [start, status] = [performance.now(), document.querySelector('[role=status] h2')]
        new MutationObserver(() => done(performance.now() - start)).observe(status, { subtree: true, childList: true, characterData: true })
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '${edit % 2 ? 'e' : 'o'}', bubbles: true }))
      })`)
      times.push(Number(time))
    }
    printTimes('from a hand edit to its verdict', times)
  })
}
