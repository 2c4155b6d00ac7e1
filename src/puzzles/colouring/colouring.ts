import * as z from 'zod'
import { and, compare, max, or, plus } from '../../csp/build'
import { greedyClique } from '../../csp/clique'
import { range } from '../../csp/domain'
import type { Constraint, Term } from '../../csp/model'
import { counted } from '../../words'
import { cellsOfList, consecutive, defineForm } from '../form'
import { impliedId } from '../references'
import { number, one, option } from '../rules/fields'
import { NameList } from '../rules/name-list'
import { nameSchema, rowList, rowShape, ruledShape } from '../schema'
import { cliquesOf, greedyColouring } from './graph'

export const MAX_VERTICES = 20_000
export const MAX_COLOURS = 1000
export const MAX_EDGES = 1_000_000
/** The advice on cliques may test this many colours of vertices. */
const MAX_CLIQUE_TESTS = 10_000

export const edgeId = ({ from, to }: { from: string; to: string }): string => impliedId('edge', from, to)

const kinds = {
  colour: {
    title: 'A fixed or forbidden colour',
    sentence: '{vertex} must {verb} colour {colour}',
    fields: { vertex: one('vertices'), verb: option('have', 'not have'), colour: number(1, 1, MAX_COLOURS) },
  },
  edge: {
    title: 'An edge',
    sentence: '{from} and {to} must differ',
    fields: { from: one('vertices'), to: one('vertices') },
    implied: true,
  },
}

export const colouring = defineForm({
  title: 'Graph colouring',
  summary: 'Colour a map or a network so that no neighbours match.',
  schema: z.strictObject({
    form: z.literal('colouring'),
    /** The fewest, if left out. */
    colours: z.int().min(1).max(MAX_COLOURS).optional(),
    upToRenaming: z.boolean().default(false),
    vertices: rowList(
      z.strictObject({ ...rowShape, x: z.number().optional(), y: z.number().optional() }),
      MAX_VERTICES,
    ),
    edges: z
      .array(z.strictObject({ from: nameSchema, to: nameSchema }))
      .max(MAX_EDGES)
      .default([]),
    ...ruledShape(kinds),
  }),
  kinds,
  settings: [
    { key: 'colours', title: 'Colours', type: 'optional number', hint: 'fewest' },
    { key: 'upToRenaming', title: 'Count colourings that only rename the colours as one', type: 'switch' },
  ],
  tables: [
    {
      key: 'edges',
      title: 'Edges',
      noun: 'edge',
      columns: [
        {
          key: 'from',
          title: 'From',
          type: 'text',
          aliases: ['source', 'a', 'u', 'vertex 1', 'node 1'],
          mentions: 'vertex',
        },
        {
          key: 'to',
          title: 'To',
          type: 'text',
          aliases: ['target', 'b', 'v', 'vertex 2', 'node 2'],
          mentions: 'vertex',
        },
      ],
      blank: {},
      standsAlone: true,
    },
  ],
  showsDataFirst: true,
  describeObjective: (colours) => counted(colours, 'colour'),
  describeGain: (colours) => `${counted(colours, 'colour')} fewer`,
  countsOnlyBest: ({ colours }) => colours === undefined,
  rows: { vertices: 'vertex' },
  lists: ({ vertices }) => ({ vertices: new NameList('vertex', vertices) }),
  cells: (_, lists) => cellsOfList(lists.vertices),
  missing: ({ vertices }) => (vertices.length === 0 ? 'the vertices, and the edges between them' : undefined),
  remarks: ({ upToRenaming, rules, pins }) =>
    upToRenaming && rules.length + pins.length > 0
      ? [
          {
            message:
              'colours are numbered in the order of their first use, so a rule or pin that names a colour may rule out more than it says',
          },
        ]
      : [],
  impliedRules: ({ edges }) => edges.map((edge) => ({ id: edgeId(edge), kind: 'edge', ...edge })),

  translate({ vertices, edges, colours, upToRenaming, rules, pins }, { csp, required, isPlain, limit }) {
    const neighbours = vertices.map(() => new Set<number>())
    for (const rule of required) {
      if (rule.kind !== 'edge' || rule.from === rule.to) continue
      neighbours[rule.from].add(rule.to)
      neighbours[rule.to].add(rule.from)
    }
    const degrees = new Map<string, number>()
    for (const name of edges.flatMap(({ from, to }) => [from, to]))
      degrees.set(name, (degrees.get(name) ?? 0) + 1)
    const highestNamed = Math.max(
      0,
      ...rules.map(({ colour }) => Number(colour)),
      ...pins.map(({ value, off }) => (off ? 0 : Math.min(Math.trunc(Number(value)) || 0, MAX_COLOURS))),
    )
    const enough = highestNamed + 1 + [...degrees.values()].reduce((a, b) => Math.max(a, b), 0)
    const variables = vertices.map(({ name }) =>
      csp.integer(name, range(1, colours ?? Math.min(enough, limit ?? enough))),
    )
    const areColoursAlike = isPlain && required.every(({ kind }) => kind === 'edge')
    const clique = areColoursAlike && !upToRenaming ? greedyClique(neighbours) : []

    const highest = max([0, ...variables])
    const isOpen = colours === undefined && limit !== undefined && limit > clique.length
    const fullCliques = isOpen
      ? cliquesOf(neighbours, clique.length, MAX_CLIQUE_TESTS / clique.length ** 2)
      : []

    if (colours === undefined) csp.objective = { direction: 'minimise', term: highest }
    csp.advice = {
      constraints: [
        ...clique.map((vertex, i) => compare(variables[vertex], '=', i + 1)),
        ...fullCliques.flatMap((full) =>
          takesEveryColour(
            full.map((vertex) => variables[vertex]),
            highest,
          ),
        ),
      ],
      bound: colours === undefined ? clique.length : undefined,
    }
    if (upToRenaming)
      csp.define(
        { id: 'upToRenaming', label: 'Colours are numbered in the order of their first use' },
        inOrderOfUse(variables),
      )
    return {
      constraintsOf: (rule) =>
        rule.kind === 'edge'
          ? compare(variables[rule.from], '!=', variables[rule.to])
          : compare(variables[rule.vertex], rule.verb === 'have' ? '=' : '!=', rule.colour),
      guess: colours === undefined && areColoursAlike ? () => greedyColouring(neighbours, clique) : undefined,
    }
  },

  picture({ vertices, edges }, values) {
    const places = new Map(vertices.map(({ id }, place) => [id, place]))
    return {
      kind: 'graph',
      layout: { vertices, edges },
      vertices: vertices.map(({ name }, place) => ({ name, colour: Number(values[place]) })),
      edges: edges.map(({ from, to }) => [places.get(from) ?? 0, places.get(to) ?? 0]),
    }
  },
})

function inOrderOfUse(colours: readonly Term[]): Constraint {
  let highest: Term = 0
  return and(
    colours.map((colour) => {
      const isNext = compare(colour, '<=', plus(highest, 1))
      highest = max([highest, colour])
      return isNext
    }),
  )
}

/** A clique has each colour, unless there are more colours than it has vertices. The solver is slow to see that. */
const takesEveryColour = (clique: readonly Term[], highest: Term): Constraint[] =>
  consecutive(clique.length).map((i) =>
    or([compare(highest, '>', clique.length), ...clique.map((vertex) => compare(vertex, '=', i + 1))]),
  )
