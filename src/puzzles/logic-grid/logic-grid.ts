import * as z from 'zod'
import { abs, allDifferent, and, compare, minus, not, or, plus, xor } from '../../csp/build'
import { range } from '../../csp/domain'
import type { Constraint, Term } from '../../csp/model'
import { InputError } from '../../fault'
import { cellsOfList, consecutive, defineForm } from '../form'
import { number, one, option } from '../rules/fields'
import { NameList } from '../rules/name-list'
import { namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { firstBlanks } from './first-blanks'
import { gapBetween, numbersIn, scaleList } from './scales'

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
  either: {
    title: 'Either, or',
    sentence: '{item} must go with either {first} or {second} {both}',
    fields: {
      item: one('items'),
      first: one('items'),
      second: one('items'),
      both: option('but not both', 'or both'),
    },
  },
  neither: {
    title: 'Neither, nor',
    sentence: '{item} must go with neither {first} nor {second}',
    fields: { item: one('items'), first: one('items'), second: one('items') },
  },
  more: {
    title: 'So much more or less',
    sentence: '{first} must be {bound} {amount} {direction} than {second} in {scale}',
    fields: {
      first: one('items'),
      bound: option('exactly', 'at least'),
      amount: number(1, 1),
      direction: option('more', 'less'),
      second: one('items'),
      scale: one('scales'),
    },
  },
  higher: {
    title: 'Higher or lower',
    sentence: '{first} must be {direction} than {second} in {scale}',
    fields: {
      first: one('items'),
      direction: option('higher', 'lower'),
      second: one('items'),
      scale: one('scales'),
    },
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
    scales: scaleList(categories),
  }),
  firstBlanks: ({ categories }, kind) => firstBlanks(categories, kind),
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
    const together = (a: number, b: number): Constraint => compare(places[a], '=', places[b])

    /** The first item's number on the scale, less the second's, is a gap that `fits`. */
    function apart(
      { first, second, scale }: Record<'first' | 'second' | 'scale', number>,
      fits: (gap: number) => boolean,
    ): Constraint {
      const category = categories.at(scale)
      const numbers = (category && numbersIn(category)) ?? consecutive(size)
      const isAt = (item: number, step: number): Constraint =>
        category ? together(item, scale * size + step) : compare(places[item], '=', step + 1)
      return and(
        numbers.map((own, step) => {
          const fitting = consecutive(size).filter((other) => fits(gapBetween(own, numbers[other])))
          return or([not(isAt(first, step)), ...fitting.map((other) => isAt(second, other))])
        }),
      )
    }

    return {
      constraintsOf(rule) {
        switch (rule.kind) {
          case 'clue':
            return RELATIONS[rule.relation](places[rule.first], places[rule.second])
          case 'place':
            return compare(places[rule.item], rule.verb === 'be' ? '=' : '!=', rule.place)
          case 'either':
          case 'neither': {
            const choices = [together(rule.item, rule.first), together(rule.item, rule.second)]
            if (rule.kind === 'neither') return not(or(choices))
            return rule.both === 'or both' ? or(choices) : xor(choices)
          }
          case 'more': {
            const way = rule.direction === 'more' ? 1 : -1
            return apart(rule, (gap) =>
              rule.bound === 'exactly' ? way * gap === rule.amount : way * gap >= rule.amount,
            )
          }
          case 'higher':
            return apart(rule, (gap) => (rule.direction === 'higher' ? gap > 0 : gap < 0))
        }
      },
    }
  },

  picture({ categories }, values) {
    const size = categories[0]?.items.length ?? 0
    const cells = categories.map(({ items }, category) =>
      consecutive(size, 1).map((place) => {
        const variables = items.filter((_, i) => values[category * size + i] === place)
        const pieces = variables.map((text) => ({ text, variables: [text] }))
        return { text: variables[0] ?? '', variables, pieces, landing: { movers: items, values: [place] } }
      }),
    )
    return {
      kind: 'grid',
      columns: consecutive(size, 1).map(String),
      rows: categories.map(({ name }) => name),
      cells,
    }
  },
})
