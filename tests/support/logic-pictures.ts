import { readFileSync } from 'node:fs'
import { parseLogic, tableColumns } from '@engine/window/logic'
import { showLiteral } from '@engine/cnf/notation'
import { resolutionGraph } from '../../renderer/logic/graphs/resolution-graph'
import { runPicture, type Run } from '../../renderer/logic/graphs/run-picture'
import { syntaxTree } from '../../renderer/logic/graphs/syntax-tree'
import { edgeKey, type Graph } from '../../renderer/ui/graph/graph'
import { elkGraphOf } from '../../renderer/ui/graph/layout'
import { faultsInPicture } from './graph-faults'
import { ask } from './jobs'

export const exampleSource = (name: string) => ({
  file: { name, content: readFileSync(`examples/logic/${name}`, 'utf8') },
})

/** As the Watch view asks for it. Undefined if the algorithm refuses the clauses. */
export async function runOf(source, algorithm, settings = {}): Promise<Run | undefined> {
  const stepping = { algorithm, prefersPlain: true }
  const { clauses, names } = (await ask('clauses', { source, limit: 1000, stepping })).result
  const steps = await ask('trace', { source, ...stepping, ...settings }).then(
    ({ events }) => events,
    (error) => (/has more/.test(error.message) ? undefined : Promise.reject(error)),
  )
  return steps && { algorithm, clauses, steps, show: (literal) => showLiteral(literal, (v) => names[v]) }
}

/** The graphs that a run's pictures are laid out by. Throws if a step has something that its plan has no place for. */
export function plansOf(run: Run): Graph[] {
  return Array.from({ length: run.steps.length + 1 }, (_, at) => {
    const picture = runPicture(run, at)
    if (typeof picture !== 'object') throw new Error(`${run.algorithm} has no picture at step ${at}`)
    const [drawn, planned] = [picture.graph, picture.plan].map(({ nodes, edges }) => [
      ...nodes.map(({ id, text }) => `${id} ${text}`),
      ...edges.map(edgeKey),
    ])
    const lost = drawn.find((part) => !planned.includes(part))
    if (lost) throw new Error(`${run.algorithm} has no place for ${lost} at step ${at}`)
    return picture.plan
  })
}

/** Every syntax tree and refutation of an example, and every step of every algorithm under the given rules. */
export async function picturesOf(name: string, branchings: readonly string[]): Promise<Graph[]> {
  const source = exampleSource(name)
  const { steps, results } = tableColumns(parseLogic(source.file.content))
  const graphs = [...steps, ...results].flatMap(({ formula }) => [
    syntaxTree(formula),
    syntaxTree(formula, new Map()),
  ])
  for (const question of ['lines', 'refute']) {
    const asked = { source: { ...source, question } }
    if ((await ask('solve', asked)).result.status === 'sat') continue
    const { refutation } = (await ask('certify', asked)).result
    if (refutation) graphs.push(resolutionGraph(refutation))
  }
  for (const question of source.file.content.includes('|=') ? ['argument', 'lines', 'goal'] : ['argument'])
    for (const algorithm of ['naive', 'dpll', 'cdcl', 'two-sat', 'horn'])
      for (const branching of branchings) {
        const run = await runOf({ ...source, question }, algorithm, { branching })
        if (run) graphs.push(...plansOf(run))
      }
  return graphs.filter((graph) => graph !== undefined)
}

export async function faultsInPictures(graphs: Graph[]): Promise<string[]> {
  const distinct = new Map(graphs.map((graph) => [JSON.stringify(elkGraphOf(graph)), graph]))
  return (await Promise.all(Array.from(distinct.values(), faultsInPicture))).flat()
}
