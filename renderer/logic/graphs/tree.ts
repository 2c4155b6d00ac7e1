import type { Graph, GraphNode } from '../../ui/graph/graph'

export function treeGraph<T>(
  root: T,
  childrenOf: (node: T) => readonly T[],
  describe: (node: T, place: number) => GraphNode,
): Graph {
  const graph: Graph = { isTree: true, nodes: [], edges: [] }
  function add(item: T, parent?: GraphNode): void {
    const node = describe(item, graph.nodes.length)
    graph.nodes.push(node)
    if (parent) graph.edges.push({ from: parent.id, to: node.id })
    for (const child of childrenOf(item)) add(child, node)
  }
  add(root)
  return graph
}
