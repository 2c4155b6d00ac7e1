import { dimacsText } from '@engine/formats/dimacs-writer'
import { pigeonhole } from '@engine/textbook/generators'
import { expect, test } from 'vitest'
import { runPicture } from '../../../renderer/logic/graphs/run-picture'
import { exampleSource, faultsInPictures, plansOf, runOf } from '../../support/logic-pictures'

test('the cut of the CDCL example is drawn with its true causes, and behind no node', async () => {
  const run = await runOf(exampleSource('first-uip.logic'), 'cdcl', { decisions: ['x1', '-x3', 'x7'] })
  const { graph } = runPicture(
    run,
    run.steps.findIndex(({ kind }) => kind === 'learn'),
  )
  const tails = graph.edges.filter(({ tone }) => tone === 'bad').map(({ from }) => run.show(from))
  expect(new Set(tails)).toEqual(new Set(['¬x3', 'x8']))
  expect(await faultsInPictures(plansOf(run))).toEqual([])
})

test("the DPLL tree has one layout for the whole run, and only the user's names", async () => {
  const run = await runOf(exampleSource('negated-syllogism.logic'), 'naive', { branching: 'dlis' })
  const plans = plansOf(run)
  expect(new Set(plans.map((plan) => JSON.stringify(plan))).size).toBe(1)
  for (const { text } of plans[0].nodes) expect(text).toMatch(/^(start|¬?[pqr])$/)
})

test('a variable that is in no plain clause keeps its name', async () => {
  const run = await runOf({ file: { name: 'a.logic', content: 'p <-> p\nq' } }, 'two-sat')
  expect(run.steps.flatMap(({ assign }) => (assign ? run.show(Math.abs(assign.literal)) : []))).toEqual([
    'p',
    'q',
  ])
})

test('a large tree folds its failed branches, loses no conflict, and follows the search', async () => {
  const run = await runOf({ file: { name: 'a.cnf', content: dimacsText(pigeonhole(3)) } }, 'naive')
  plansOf(run)
  run.steps.forEach(({ assign }, index) => {
    const { nodes, current } = runPicture(run, index + 1).graph
    const drawn = nodes.map(({ text, badge }) =>
      Number(/(\d+) conflict/.exec(text)?.[1] ?? badge === 'cross'),
    )
    const met = run.steps.slice(0, index + 1).filter(({ kind }) => kind === 'conflict')
    expect(drawn.reduce((a, b) => a + b)).toBe(met.length)
    expect(nodes.length).toBeLessThanOrEqual(25)
    if (assign) expect(nodes.find(({ id }) => id === current).text).toBe(run.show(assign.literal))
  })
})
