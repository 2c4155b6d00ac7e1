import { counted } from '@engine/window/words'
import type { Graph, GraphNode } from '../../ui/graph/graph'
import type { Branch, Moment, Show } from '../watch/replay'
import { treeGraph } from './tree'

function conflictsUnder(root: Branch): number {
  const branches = [root]
  for (const { children } of branches) branches.push(...children)
  return branches.filter(({ outcome }) => outcome === 'conflict').length
}

/** The decisions so far, with the current branch marked. If `isFolded`, each failed branch is one node. */
export function searchTree({ path }: Moment, show: Show, isFolded: boolean): Graph {
  const isOpen = (branch: Branch): boolean => !isFolded || path.includes(branch)
  function describe(branch: Branch): GraphNode {
    const { id, literal, outcome, children } = branch
    const text = literal ? show(literal) : 'start'
    if (outcome === 'sat') return { id, text, tone: 'good', badge: 'tick' }
    if (outcome === 'conflict') return { id, text, tone: 'bad', badge: 'cross' }
    if (children.length > 0 && !isOpen(branch))
      return { id, text: `${text}: ${counted(conflictsUnder(branch), 'conflict')}`, tone: 'bad' }
    return { id, text, tone: path.includes(branch) ? 'accent' : undefined }
  }
  const tree = treeGraph(path[0], (branch) => (isOpen(branch) ? branch.children : []), describe)
  const onPath = new Set<GraphNode['id']>(path.map(({ id }) => id))
  return {
    ...tree,
    edges: tree.edges.map((edge) => (onPath.has(edge.to) ? { ...edge, tone: 'accent' } : edge)),
    current: path[path.length - 1].id,
  }
}
