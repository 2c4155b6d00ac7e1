import type { CellTest, Focus } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import { counted, listed } from '@engine/window/words'

const MOST_NAMES_SHOWN = 4

export const describeTest = ({ cell, value, isBarred }: CellTest): string =>
  `${readable(cell)} is ${isBarred ? 'not ' : ''}${readable(value)}`

export const describeCells = (names: readonly string[]): string =>
  names.length <= MOST_NAMES_SHOWN ? listed(names.map(readable), 'and') : counted(names.length, 'variable')

/** What a number of solutions leaves out or merges. `total` words how many there are otherwise, if that is known. */
export function describeFocus({ tests, by }: Focus, total?: string): string {
  return [
    tests.length > 0 && `Only those that pass the ${tests.length === 1 ? 'filter' : 'filters'}.`,
    by && `Those that agree on ${describeCells(by)} count as one.`,
    total && `The whole problem has ${total}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export const isAbout = (a: CellTest, b: CellTest): boolean => a.cell === b.cell && a.value === b.value

const without = (tests: readonly CellTest[], test: CellTest): CellTest[] =>
  tests.filter((other) => !isAbout(other, test))

/** Its opposite gives way to it. */
export const withTest = (tests: readonly CellTest[], test: CellTest): CellTest[] => [
  ...without(tests, test),
  test,
]

/** A test that is there already goes. */
export function toggled(tests: readonly CellTest[], test: CellTest): CellTest[] {
  const wasThere = tests.some((other) => isAbout(other, test) && !other.isBarred === !test.isBarred)
  return (wasThere ? without : withTest)(tests, test)
}

/** Hears of a click on a variable in a picture. A square of a board also says which value it stands for. */
export type OnPick = (variable: string, value?: string | number) => void
