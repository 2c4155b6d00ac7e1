// Every kind of rule of every form, as "Add rule" makes it.
import { readFileSync } from 'node:fs'
import catalogue from '@examples/catalogue.json'
import { addRow } from '@engine/documents/puzzle/rows'
import { addRule } from '@engine/documents/puzzle/rules'
import { formOf, forms, newPuzzle, starterOf, type FormName, type Puzzle } from '@engine/puzzles/forms'
import type { Rule, RuleKind } from '@engine/puzzles/rules/fields'
import { exampleOf } from '@engine/puzzles/rules/new-rule'
import { sentenceOf } from '@engine/puzzles/rules/sentence'
import { describe, expect, it } from 'vitest'
import { ask } from '../support/jobs'
import { opened, sourceOf } from '../support/puzzles'

const FLAWS = {
  'is empty, or starts or ends with a space': /^$|^\s|\s$/,
  'has no subject': /^(must|should|and)\b/,
  'has a doubled space, or one before a comma': /\s\s|\s,/,
  'shows its template': /[{}]|\(s\)|undefined|NaN|\[object/,
  'repeats a word': /\b([a-z]{2,}) \1\b/,
  'has a plural after 1':
    /\b(least|most|exactly|within|of|by|than|for) 1 ((?!(is|has|as|its|less)\b)[a-z]+s|people)\b/,
  'has a singular after 2':
    /\b(least|most|exactly|within|than) 2 (day|hour|week|shift|lesson|time|person|round)\b/,
  'ends in mid-air': /\b(and|or|of|the|than|to|must|should|be|have)$/,
}
const flawsOf = (sentence: string) =>
  Object.entries(FLAWS).flatMap(([flaw, pattern]) => (pattern.test(sentence) ? `"${sentence}" ${flaw}` : []))

/** The rule, and the rule with each of its choices and numbers changed. */
const variantsOf = ({ fields }: RuleKind, rule: Rule): Rule[] => [
  rule,
  ...Object.entries(fields).flatMap(([name, field]) => {
    const blanks = field.type === 'option' ? field.options : field.type === 'number' ? [1, 2] : []
    return blanks.map((blank) => ({ ...rule, [name]: blank }))
  }),
]

const CATEGORIES = [
  { name: 'Name', items: ['Ann', 'Bo', 'Cy', 'Di'] },
  { name: 'Pet', items: ['cat', 'dog', 'eel', 'fox'] },
  { name: 'Age', items: ['7', '8', '9', '10'] },
]

/** The starter with as many rows as a person would add before the first rule. */
function started(name: FormName): Puzzle {
  if (name === 'logic-grid') return newPuzzle(name, { categories: CATEGORIES })
  let puzzle = starterOf(name)
  for (const table of formOf(puzzle).tables)
    while (puzzle[table.key].length < (table === formOf(puzzle).tables[0] ? 6 : 2))
      puzzle = addRow(puzzle, table).puzzle
  return puzzle
}

const examples = catalogue
  .filter(({ path, expect }) => path.endsWith('.cwp') && expect.status !== 'unsat')
  .map(({ path }) => ({ title: path, puzzle: opened(readFileSync(`examples/${path}`, 'utf8')) }))
const starters = (Object.keys(forms) as FormName[]).map((name) => ({
  title: `the starter of ${name}`,
  puzzle: started(name),
}))

const kindsOf = (puzzle: Puzzle) => Object.entries(formOf(puzzle).kinds).filter(([, { implied }]) => !implied)

/** It says nothing until a text is typed into it. */
const isToBeTyped = ({ fields }: RuleKind, rule: Rule) =>
  Object.entries(fields).some(([name, field]) => field.type === 'text' && !field.prefix && rule[name] === '')

/** No blanks help these: with one exam a day, every exam stands alone. */
const CONTRADICTIONS = { 'puzzles/exam-days.cwp': 'isolated' }

/** Its one solution, or its few, leave no room for a further rule, whatever that says. */
async function isTight(puzzle: Puzzle) {
  return (await ask('enumerate', { source: sourceOf(puzzle), limit: 100 })).events.length < 100
}

describe.each([...starters, ...examples])('a rule added to $title', ({ title, puzzle }) => {
  const form = formOf(puzzle)

  it('reads as clean English', () => {
    const sentences = kindsOf(puzzle).flatMap(([name, kind]) => {
      const added = addRule(puzzle, name).puzzle
      const rule = added.rules.at(-1)!
      const variants = isToBeTyped(kind, rule) ? [] : variantsOf(kind, rule)
      return [
        exampleOf(form, puzzle, name),
        ...variants.map((rule) => sentenceOf(kind, rule, form.lists(added), false)),
        ...variants.slice(0, 1).map((rule) => sentenceOf(kind, rule, form.lists(added), true)),
      ]
    })
    expect([...new Set(sentences)].flatMap(flawsOf)).toEqual([])
  })

  it('is not impossible', async () => {
    const faults: string[] = []
    for (const [name, kind] of kindsOf(puzzle)) {
      const added = addRule(puzzle, name).puzzle
      if (isToBeTyped(kind, added.rules.at(-1)!) || CONTRADICTIONS[title] === name) continue
      const outcome = await ask('explain', { source: sourceOf(added) }).then(
        ({ result }) => (result.status === 'sat' ? '' : result.rules.map(({ label }) => label).join(' / ')),
        // A rule about a machine asks for one, if there is none yet.
        ({ message }) => (message.startsWith('choose ') ? '' : `refused: ${message}`),
      )
      if (outcome) faults.push(`${name}: ${outcome}`)
    }
    expect(faults.length > 0 && (await isTight(puzzle)) ? [] : faults).toEqual([])
  })
})

it.each(Object.entries(forms))('a long menu of rules has topics: %s', (name, { topics = {} }) => {
  const kinds = kindsOf(starterOf(name as FormName)).map(([kind]) => kind)
  const listed = Object.values(topics).flat()
  expect(listed.toSorted()).toEqual(kinds.length > 12 || listed.length > 0 ? kinds.toSorted() : [])
})
