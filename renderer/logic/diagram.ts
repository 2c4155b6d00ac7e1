export interface DiagramNode {
  id: string | number
  text: string
  /** In steps of the diagram's grid. */
  column: number
  row: number
  tone?: 'good' | 'bad' | 'accent' | 'warn'
  /** A few words beside it. */
  note?: string
}

export interface Diagram {
  nodes: DiagramNode[]
  edges: { from: DiagramNode['id']; to: DiagramNode['id']; isMarked?: boolean }[]
}

/** Rows for nodes that have columns: each column is filled from the top, and centred. */
export function inColumns(nodes: Omit<DiagramNode, 'row'>[]): DiagramNode[] {
  const heights = new Map<number, number>()
  const stacked = nodes.map((node) => ({
    ...node,
    row: heights.set(node.column, (heights.get(node.column) ?? 0) + 1).get(node.column) ?? 0,
  }))
  const tallest = Math.max(...heights.values())
  return stacked.map((node) => ({
    ...node,
    row: node.row - 1 + (tallest - (heights.get(node.column) ?? 0)) / 2,
  }))
}

/** Rows for groups of nodes, one group below the other. */
export function inBands(bands: Omit<DiagramNode, 'row'>[][]): DiagramNode[] {
  let top = 0
  return bands.flatMap((band) => {
    const nodes = inColumns(band).map((node) => ({ ...node, row: top + node.row }))
    top = Math.max(...nodes.map(({ row }) => row)) + 1
    return nodes
  })
}

/** A tree with its leaves side by side, and each parent above the middle of its children. */
export function treeDiagram<T>(
  root: T,
  childrenOf: (node: T) => readonly T[],
  describe: (node: T) => Pick<DiagramNode, 'text' | 'tone' | 'note'>,
): Diagram {
  const diagram: Diagram = { nodes: [], edges: [] }
  let leaves = 0
  function place(node: T, row: number): DiagramNode {
    const children = childrenOf(node).map((child) => place(child, row + 1))
    const column =
      children.length > 0 ? (children[0].column + children[children.length - 1].column) / 2 : leaves++
    const placed = { ...describe(node), id: diagram.nodes.length, column, row }
    diagram.nodes.push(placed)
    diagram.edges.push(...children.map(({ id }) => ({ from: placed.id, to: id })))
    return placed
  }
  place(root, 0)
  return diagram
}
