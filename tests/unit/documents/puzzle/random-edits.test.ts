// Random sequences of edits on every form, with the solutions found by brute force after each.
import { sizeOf, valuesOf } from '@engine/csp/domain'
import * as drawn from '@engine/documents/puzzle/drawn-rules'
import * as graph from '@engine/documents/puzzle/graph'
import { setAway, setGiven } from '@engine/documents/puzzle/grids'
import { removePin, setPin, shownPins, switchPin } from '@engine/documents/puzzle/pins'
import { addRow, moveRow, removeRow, setCell } from '@engine/documents/puzzle/rows'
import * as rules from '@engine/documents/puzzle/rules'
import { setSetting, setTitle } from '@engine/documents/puzzle/settings'
import { renameTag } from '@engine/documents/puzzle/tags'
import { InputError } from '@engine/fault'
import { formOf } from '@engine/puzzles/forms'
import { rulesOf } from '@engine/puzzles/in-force'
import { tagsOf } from '@engine/puzzles/mentions'
import { datesOf } from '@engine/puzzles/roster/calendar'
import { allCells } from '@engine/puzzles/sudoku/cells'
import { shownValue, translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { opened, saved, smallPuzzles, solutionsOf, variantPuzzles } from '../../../support/puzzles'

const MOST_ASSIGNMENTS = 2500

/** Names that are, or look like, other rows, ids, tags, groups, keywords and separators. */
const NAMES = [
  ...['Zed', 'Yan', 'Ann', 'Bo', 'ann', 'nurse', 'Day', 'off', 'Mon', 'weekends', 'Ito', '7A', 'Art', 'Mix'],
  ...['Oven', 'p', 'q', 'red', 'cat', 'y', 'sum', 'and', 'a:b', 'a, b', 'é "<b>', '1', '', '__proto__'],
  ...['person-1', 'task-1', 'vertex-1', 'constructor', 'Art room', 'Art #1', 'n'.repeat(201)],
]
const TEXTS = ['y', 'x', 'x[1] + 1', 'y > 0', 'door = red', 'wall != white', '(1), (2)', '1', '(', '']

class NothingToPick extends Error {}

function typedInto({ type, key }, pick) {
  if (Array.isArray(type)) return pick(type)
  if (key === 'values') return pick(['0..1', 'red, blue', 'white, red', 'true, false', ''])
  if (key === 'objective') return pick(TEXTS)
  return {
    text: () => pick(NAMES),
    names: () => Array.from({ length: pick([0, 1, 2, 3]) }, () => pick(NAMES)),
    number: () => pick([1, 2, 3, 0, -1, 1.5, 1e9]),
    'optional number': () => pick([undefined, 1, 2, 3, 0]),
    time: () => pick(['06:00', '23:30', '25:00']),
    'optional hours': () => pick([undefined, 7.5, 8, 0, 999]),
    'optional minutes': () => pick([undefined, 30, 0, 999]),
    'optional time': () => pick([undefined, '06:00', '23:30', '25:00']),
    'optional moment': () => pick([undefined, '1', '3', '5 Jan', 'soon']),
    'optional periods': () => pick([undefined, '1 to 2', 'Fridays']),
    date: () => pick(['2027-01-03', '2027-01-05', '2027-02-30']),
    switch: () => pick([true, false]),
  }[type]()
}

function blankFor(field, lists, pick) {
  const ref = () => pick([...lists[field.list].items, ...lists[field.list].groups]).ref
  return {
    number: () => pick([0, 1, 2, -1]),
    option: () => pick(field.options),
    name: () => pick(lists[field.list].items).ref,
    names: () => Array.from({ length: pick([0, 1, 2]) }, ref),
    text: () => pick(TEXTS),
  }[field.type]()
}

function someRow(puzzle, pick) {
  const table = pick(formOf(puzzle).tables)
  return [table, pick([...puzzle[table.key].keys()])]
}

const only = (form, edit) => (puzzle, pick) => (puzzle.form === form ? edit(puzzle, pick) : pick([]))

/** Each gives the edited puzzle, and may say what it `keeps` of the solutions, and how to take it `back`. */
const EDITS = {
  'rename a row'(puzzle, pick) {
    const [key] = pick(Object.entries(formOf(puzzle).rows ?? {}))
    const row = pick([...puzzle[key].keys()])
    const table = formOf(puzzle).tables.find((one) => one.key === key)
    const rename = (version, name) =>
      table
        ? setCell(version, table, row, table.columns[0], name)
        : graph.renameVertex(version, puzzle[key][row].id, name)
    const back = (version) => rename(version, puzzle[key][row].name)
    return { ...rename(puzzle, pick(NAMES)), keeps: 'values', back }
  },
  'rename a tag'(puzzle, pick) {
    const noun = pick(Object.keys(formOf(puzzle).tags ?? {}))
    const tag = pick(tagsOf(formOf(puzzle), puzzle, noun))
    // The number in an item is what "more than" measures, so a new one is more than a new name.
    const isMeasured = /\d/.test(tag) && puzzle.rules.some((rule) => 'scale' in rule)
    return { ...renameTag(puzzle, noun, tag, pick(NAMES)), keeps: isMeasured ? undefined : 'values' }
  },
  'move a row'(puzzle, pick) {
    const [table, from] = someRow(puzzle, pick)
    const to = pick([...puzzle[table.key].keys()])
    const back = (version) => moveRow(version, table, to, from)
    // Where the places stand in no row, the first category numbers them.
    return {
      ...moveRow(puzzle, table, from, to),
      keeps: puzzle.ordered === false ? undefined : 'cells',
      back,
    }
  },
  'add a row'(puzzle, pick) {
    const table = pick(formOf(puzzle).tables)
    const back = (version) => removeRow(version, table, puzzle[table.key].length)
    // A new edge brings two vertices, which outlast it.
    return { ...addRow(puzzle, table), back: puzzle.form === 'colouring' ? undefined : back }
  },
  'remove a row': (puzzle, pick) => removeRow(puzzle, ...someRow(puzzle, pick)),
  'type in a cell'(puzzle, pick) {
    const [table, row] = someRow(puzzle, pick)
    const column = pick(table.columns)
    return setCell(puzzle, table, row, column, typedInto(column, pick))
  },
  'change a setting'(puzzle, pick) {
    const entry = pick(formOf(puzzle).settings)
    const back = (version) => setSetting(version, entry, puzzle[entry.key])
    // Typing over a list of days may rename one.
    return {
      ...setSetting(puzzle, entry, typedInto(entry, pick)),
      back: entry.type === 'names' ? undefined : back,
    }
  },
  'change the title': (puzzle, pick) => ({ ...setTitle(puzzle, pick(NAMES)), keeps: 'cells' }),
  'add a rule'(puzzle, pick) {
    const { kinds, lists } = formOf(puzzle)
    const kind = pick(Object.keys(kinds).filter((name) => !kinds[name].implied))
    let grown = rules.addRule(puzzle, kind).puzzle
    const { id } = grown.rules.at(-1)
    for (const [name, field] of Object.entries(kinds[kind].fields))
      grown = rules.setBlank(grown, id, name, blankFor(field, lists(puzzle), pick)).puzzle
    return { puzzle: grown, back: (version) => rules.removeRule(version, id) }
  },
  'fill a blank'(puzzle, pick) {
    const { id, kind } = pick(puzzle.rules)
    const [name, field] = pick(Object.entries(formOf(puzzle).kinds[kind].fields))
    return rules.setBlank(puzzle, id, name, blankFor(field, formOf(puzzle).lists(puzzle), pick))
  },
  'remove a rule': (puzzle, pick) => rules.removeRule(puzzle, pick(puzzle.rules).id),
  'switch a rule'(puzzle, pick) {
    const { id } = pick(rulesOf(puzzle))
    const isOff = puzzle.off.includes(id)
    return {
      ...rules.switchRule(puzzle, id, isOff),
      back: (version) => rules.switchRule(version, id, !isOff),
    }
  },
  'weigh a rule'(puzzle, pick) {
    const { id } = pick(rulesOf(puzzle))
    const was = puzzle.wishes.find(({ rule }) => rule === id)?.weight
    const back = (version) => rules.setWeight(version, id, was)
    return { ...rules.setWeight(puzzle, id, pick([undefined, 1, 4, 0])), back }
  },
  'drop a case'(puzzle, pick) {
    const { id, case: key } = pick(translate(puzzle).csp.rules.filter((rule) => rule.case))
    const back = (version) => rules.removeException(version, id, key)
    return { ...rules.drop(puzzle, [{ id, cases: [{ key }] }]), back }
  },
  'pin a cell'(puzzle, pick) {
    const pinned = shownPins(puzzle).map(({ name }) => name)
    const cell = pick(
      translate(puzzle).csp.variables.filter((one) => !one.isHelper && !pinned.includes(one.name)),
    )
    const back = (version) => setPin(version, cell.name, undefined)
    return { ...setPin(puzzle, cell.name, shownValue(cell, pick(valuesOf(cell.domain)))), back }
  },
  'switch a pin'(puzzle, pick) {
    const index = pick([...puzzle.pins.keys()])
    const isOff = Boolean(puzzle.pins[index].off)
    return { ...switchPin(puzzle, index, isOff), back: (version) => switchPin(version, index, !isOff) }
  },
  'remove a pin': (puzzle, pick) => removePin(puzzle, pick([...puzzle.pins.keys()])),
  'mark a day away': only('roster', (puzzle, pick) => {
    const [{ id, away }, date] = [pick(puzzle.people), pick(datesOf(puzzle))]
    if (away.includes(date)) return setAway(puzzle, id, date, false)
    return { ...setAway(puzzle, id, date, true), back: (version) => setAway(version, id, date, false) }
  }),
  'give a number': only('sudoku', (puzzle, pick) =>
    setGiven(puzzle, pick([0, 1]), pick([0, 1]), pick([0, 1, 2])),
  ),
  'draw on the grid': only('sudoku', (puzzle, pick) => {
    const all = allCells(puzzle.size)
    const draw = pick([drawn.drawCage, drawn.drawRegion, drawn.drawSign, drawn.toggleDiagonals, drawn.erase])
    return draw(puzzle, [...new Set([pick(all), pick(all)])], pick([1, 2, 3]))
  }),
  'add a vertex': only('colouring', (puzzle) => {
    const added = graph.addVertex(puzzle, { x: 1, y: 2 })
    return { ...added, back: (version) => graph.removeVertex(version, added.puzzle.vertices.at(-1).id) }
  }),
  'move a vertex': only('colouring', (puzzle, pick) => ({
    ...graph.moveVertex(puzzle, pick(puzzle.vertices).id, { x: 5, y: 0.5 }),
    keeps: 'cells',
  })),
  'remove a vertex': only('colouring', (puzzle, pick) =>
    graph.removeVertex(puzzle, pick(puzzle.vertices).id),
  ),
  'join two vertices': only('colouring', (puzzle, pick) =>
    graph.toggleEdge(puzzle, pick(puzzle.vertices).id, pick(puzzle.vertices).id),
  ),
}

/** Undefined if the work is refused in the proper way. */
function unlessRefused(work) {
  try {
    return work()
  } catch (error) {
    if (error instanceof InputError || error instanceof NothingToPick) return undefined
    throw error
  }
}

const isSmall = (puzzle) =>
  (unlessRefused(() => translate(puzzle).csp.variables) ?? []).reduce(
    (size, { domain }) => size * Math.max(1, sizeOf(domain)),
    1,
  ) <= MOST_ASSIGNMENTS

function meaningOf(puzzle, view) {
  const lines = unlessRefused(() => solutionsOf(puzzle))?.map((one) => `${one[view]} costs ${one.cost}`)
  return lines?.sort() ?? 'refused'
}

/** Undo goes back to the earlier object, so no edit may write to it. */
function frozen(value) {
  if (typeof value === 'object' && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

const names = Object.keys(EDITS)
const step = fc.tuple(
  fc.oneof(fc.constantFrom(...names), fc.constantFrom(...names), fc.constantFrom(...names.slice(0, 3))),
  fc.array(fc.noBias(fc.nat(9999)), { minLength: 12, maxLength: 12 }),
)

it.each(Object.entries({ ...smallPuzzles, ...variantPuzzles }))(
  'edits of the %s form change only what they say',
  (_, start) => {
    let compared = 0
    const property = fc.property(fc.array(step, { maxLength: 14, size: 'max' }), (steps) => {
      let puzzle = frozen(start)
      for (const [name, dice] of steps) {
        let thrown = 0
        const pick = (list) => {
          if (list.length === 0) throw new NothingToPick()
          return list[dice[thrown++ % dice.length] % list.length]
        }
        const edit = unlessRefused(() => EDITS[name](puzzle, pick))
        if (!edit || !isSmall(edit.puzzle)) continue
        const story = `${name}: ${JSON.stringify(puzzle)} to ${JSON.stringify(edit.puzzle)}`
        expect(opened(saved(frozen(edit.puzzle))), story).toEqual(edit.puzzle)
        const before = edit.keeps || edit.back ? meaningOf(puzzle, edit.keeps ?? 'cells') : 'refused'
        if (before !== 'refused') {
          if (edit.keeps) expect(meaningOf(edit.puzzle, edit.keeps), story).toEqual(before)
          if (edit.back)
            expect(meaningOf(edit.back(edit.puzzle).puzzle, edit.keeps ?? 'cells'), `undo ${story}`).toEqual(
              before,
            )
          if (before.length > 0) compared++
        }
        puzzle = edit.puzzle
      }
    })
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) })
    expect(compared).toBeGreaterThan(20)
  },
)
