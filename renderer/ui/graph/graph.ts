export type NodeId = string | number

export interface GraphNode {
  id: NodeId
  text: string
  tone?: 'good' | 'bad' | 'accent' | 'warn'
  /** A few words beside it. */
  note?: string
  /** Drawn after the text: a mark, or a number below 100. */
  badge?: 'tick' | 'cross' | number
}

export interface GraphEdge {
  from: NodeId
  to: NodeId
  /** It may have several lines. */
  label?: string
  /** A `bad` edge is dashed, and an `accent` one is thick. */
  tone?: 'bad' | 'accent'
}

export interface Graph {
  /** A tree grows downwards, keeps its children in order and has no arrows. */
  isTree?: boolean
  /** Otherwise it runs from left to right. */
  runsDown?: boolean
  /** Where there are cycles, edges from earlier nodes to later ones run forwards. */
  nodes: GraphNode[]
  edges: GraphEdge[]
  /** The node that is kept in view. */
  current?: NodeId
}

/** Edges with the same key say the same, and are drawn once. */
export const edgeKey = ({ from, to, label }: GraphEdge): string => JSON.stringify([from, to, label])
