import type { Fault } from '../../fault'
import { defineForm, type Notation } from '../form'
import { listedBriefly } from '../rules/sentence'
import { remarksOnTables } from './data'
import { entriesOf, isName, readDeclarations, saysTrueOrFalse, withBrackets } from './declarations'
import { suggestionFor } from './mistakes'
import {
  generalCells,
  mapDeclarations,
  mapExpression,
  mapOtherMentions,
  mapValues,
  namedValuesOf,
  objection,
  objectionToVariable,
} from './names'
import { describeGain, describeObjective, remarksOnObjective } from './objective'
import { generalPicture } from './picture'
import { kinds } from './rules'
import { generalSchema, type General } from './schema'
import { translateGeneral } from './translation'

const COUNTS_NAMES = 'Named values count as numbers'

const declarationsNotation: Notation<string, General> = {
  write: (text) => text,
  read: (typed, { sets }) =>
    withBrackets(
      String(typed),
      sets.map(({ name }) => name),
    ),
}

export const general = defineForm({
  title: 'General puzzle',
  summary: 'Your own sets, data, variables and rules.',
  schema: generalSchema,
  kinds,
  settings: [
    { key: 'goal', title: 'Goal', type: ['any solution', 'minimise', 'maximise'] },
    {
      key: 'objective',
      title: 'Objective',
      type: 'text',
      hint: 'sum(price * take)',
      mentions: mapExpression,
    },
    { key: 'countsNames', title: COUNTS_NAMES, type: 'switch' },
  ],
  hiddenSettings: ({ goal, objective, countsNames }) => [
    ...(goal === 'any solution' && objective === '' ? ['objective'] : []),
    ...(countsNames === undefined ? ['countsNames'] : []),
  ],
  tables: [
    {
      key: 'sets',
      title: 'Sets',
      noun: 'set',
      columns: [
        { key: 'name', title: 'Name', type: 'text', aliases: ['set'], mentions: 'value', renamesTag: true },
        {
          key: 'members',
          title: 'Members',
          type: 'text',
          hint: 'Ann, Bo, Mary Lou or 1..8',
          mentions: mapValues,
        },
      ],
      blank: { members: '' },
    },
    {
      key: 'variables',
      title: 'Variables',
      noun: 'variable',
      columns: [
        {
          key: 'name',
          title: 'Names',
          type: 'text',
          aliases: ['name', 'variable'],
          hint: 'A, B or x[3,3] or seat[People]',
          mentions: mapDeclarations,
          notation: declarationsNotation,
          // Names that cannot be read would be forgotten, and with them what the next edit renames.
          check: (typed) => readDeclarations(withBrackets(typed, [])),
        },
        {
          key: 'values',
          title: 'Values',
          type: 'text',
          aliases: ['domain'],
          hint: '0..9 or red, green or a set',
          mentions: mapValues,
        },
      ],
      blank: { values: '0..9' },
      isLettered: true,
    },
  ],
  showsDataFirst: true,
  hasFreeObjective: true,
  describeObjective,
  describeGain,
  notesOnOrder(before, after): string[] {
    const [was, now] = [before, after].map(namedValuesOf)
    if (was.every((name, i) => name === now[i])) return []
    return [
      `Named values now come in the order ${listedBriefly(now)}, which matters to “less than”${after.countsNames ? ' and to sums' : ''}.`,
    ]
  },
  tags: {
    variable: { objection: objectionToVariable },
    value: { title: 'Values', objection },
    table: { objection },
  },
  mentionsInText: mapExpression,
  mapOtherMentions,
  lists: () => ({}),
  cells: generalCells,
  missing: ({ variables }) =>
    variables.length === 0 ? 'a variable, and the values that it can take' : undefined,
  remarks: (puzzle) => [
    ...remarksOnObjective(puzzle),
    ...remarksOnCounting(puzzle),
    ...remarksOnLoneValues(puzzle),
    ...remarksOnTables(puzzle),
  ],
  translate: (puzzle, { csp }) => translateGeneral(puzzle, csp),
  picture: generalPicture,
})

function remarksOnCounting(puzzle: General): Fault[] {
  if (!puzzle.countsNames) return []
  const numbers = listedBriefly(namedValuesOf(puzzle).map((name, number) => `${name} is ${number}`))
  return numbers
    ? [
        {
          message: `as in version 1, ${numbers}; untick "${COUNTS_NAMES}" to count only yes as 1 and no as 0`,
        },
      ]
    : []
}

/** One name as all of a variable's values is more likely a set that is misspelt or gone. */
function remarksOnLoneValues({ sets, variables }: General): Fault[] {
  const setNames = sets.map(({ name }) => name)
  return variables.flatMap(({ name, values }, row) => {
    const entries = entriesOf(values)
    if (entries.length !== 1 || saysTrueOrFalse(entries)) return []
    const [{ text }] = entries
    if (!isName(text) || setNames.includes(text)) return []
    const advice = suggestionFor(text, setNames, 'there is no set of that name')
    return { element: `variables:${row}`, message: `${name} has the one value "${text}"; ${advice}` }
  })
}
