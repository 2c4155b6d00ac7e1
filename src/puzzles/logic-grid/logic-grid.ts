import * as z from 'zod'
import { abs, allDifferent, compare, minus, plus } from '../../csp/build'
import { range } from '../../csp/domain'
import type { Constraint, Term } from '../../csp/model'
import { InputError } from '../../fault'
import { cellsOfList, consecutive, defineForm } from '../form'
import { number, one, option } from '../rules/fields'
import { NameList } from '../rules/name-list'
import { namesSchema, rowList, rowShape, ruledShape } from '../schema'

const RELATIONS = {
  'go with': (a, b) => compare(a, '=', b),
  'not go with': (a, b) => compare(a, '!=', b),
  'be next to': (a, b) => compare(abs(minus(a, b)), '=', 1),
  'not be next to': (a, b) => compare(abs(minus(a, b)), '!=', 1),
  'be just left of': (a, b) => compare(plus(a, 1), '=', b),
  'be somewhere left of': (a, b) => compare(a, '<', b),
} satisfies Record<string, (a: Term, b: Term) => Constraint>

const kinds = {
  clue: {
    title: 'Two things',
    sentence: '{first} must {relation} {second}',
    fields: {
      first: one('items'),
      relation: option(...(Object.keys(RELATIONS) as (keyof typeof RELATIONS)[])),
      second: one('items'),
    },
  },
  place: {
    title: 'A place',
    sentence: '{item} must {verb} in place {place}',
    fields: { item: one('items'), verb: option('be', 'not be'), place: number(1, 1) },
  },
}

export const logicGrid = defineForm({
  title: 'Logic grid',
  summary: 'Zebra puzzles: who lives where, and owns what.',
  schema: z.strictObject({
    form: z.literal('logic-grid'),
    /** Whether the places stand in a row. If not, the first category names them. */
    ordered: z.boolean().default(true),
    categories: rowList(z.strictObject({ ...rowShape, items: namesSchema }), 50),
    ...ruledShape(kinds),
  }),
  kinds,
  settings: [{ key: 'ordered', title: 'The places stand in a row', type: 'switch' }],
  tables: [
    {
      key: 'categories',
      title: 'Categories',
      noun: 'category',
      columns: [
        { key: 'name', title: 'Category', type: 'text' },
        { key: 'items', title: 'Items', type: 'names', hint: 'red, green, blue', mentions: 'item' },
      ],
      blank: { items: [] },
    },
  ],
  showsDataFirst: true,
  notesOnOrder: (before, { ordered, categories: [first] }) =>
    ordered || first.id === before.categories[0].id ? [] : [`The places are now numbered by ${first.name}.`],
  rows: { categories: 'category' },
  tags: { item: {} },
  lists: ({ categories }) => ({
    items: new NameList(
      'item',
      categories.flatMap(({ items }) => items),
    ),
  }),
  cells: (_, lists) => cellsOfList(lists.items),
  missing: ({ categories }) =>
    categories.every(({ items }) => items.length === 0)
      ? 'categories and their items, such as Colour: red, green, blue'
      : undefined,

  translate({ categories, ordered }, { csp }) {
    const size = categories[0]?.items.length ?? 0
    const seen = new Set<string>()
    const places = categories.flatMap(({ name, items }, category) => {
      const place = { element: `categories:${category}` }
      if (items.length !== size)
        throw new InputError(
          `${name} has ${items.length} items, but ${categories[0].name} has ${size}`,
          place,
        )
      const repeated = items.find((item) => seen.has(item) || !seen.add(item))
      if (repeated) throw new InputError(`"${repeated}" is there twice; give each item its own name`, place)
      const own = items.map((item, i) =>
        csp.integer(item, ordered || category > 0 ? range(1, size) : range(i + 1, i + 1)),
      )
      csp.define({ id: place.element, label: `Each place has one ${name}` }, allDifferent(own))
      return own
    })
    return {
      constraintsOf: (rule) =>
        rule.kind === 'clue'
          ? RELATIONS[rule.relation](places[rule.first], places[rule.second])
          : compare(places[rule.item], rule.verb === 'be' ? '=' : '!=', rule.place),
    }
  },

  picture({ categories }, values) {
    const size = categories[0]?.items.length ?? 0
    const cells = categories.map(({ items }, category) =>
      consecutive(size, 1).map((place) => ({
        text: items.find((_, i) => values[category * size + i] === place) ?? '',
      })),
    )
    return {
      kind: 'grid',
      columns: consecutive(size, 1).map(String),
      rows: categories.map(({ name }) => name),
      cells,
    }
  },
})
