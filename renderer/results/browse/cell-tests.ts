import type { CellTest } from '@engine/window/jobs'

export const describeTest = ({ cell, value, isBarred }: CellTest): string =>
  `${cell} is ${isBarred ? 'not ' : ''}${value}`

export const isAbout = (a: CellTest, b: CellTest): boolean => a.cell === b.cell && a.value === b.value

/** A test that is there already goes, and its opposite gives way to it. */
export function toggled(tests: readonly CellTest[], test: CellTest): CellTest[] {
  const others = tests.filter((other) => !isAbout(other, test))
  const wasThere = tests.some((other) => describeTest(other) === describeTest(test))
  return wasThere ? others : [...others, test]
}

/** Hears of a click on a variable in a picture. A square of a board also says which value it stands for. */
export type OnPick = (variable: string, value?: string | number) => void
