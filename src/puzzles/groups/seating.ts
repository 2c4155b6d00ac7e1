import { COST } from '../../csp/budget'
import { compare, sum, truth, type CspBuilder } from '../../csp/build'
import type { Constraint, Term, Variable } from '../../csp/model'
import { counted } from '../../words'
import { consecutive } from '../form'
import { cellName } from './lists'
import type { Groups } from './schema'

/** A variable for each person in each round, and the tests on them that the rules share. */
export class Seating {
  readonly rounds: readonly number[]
  /** By person and round. */
  readonly groupOf: readonly Variable[][]
  private readonly tests: Constraint[][][]
  private readonly meetings = new Map<number, Constraint[]>()

  constructor(
    readonly puzzle: Groups,
    private readonly csp: CspBuilder,
  ) {
    const { people, groups, rounds } = puzzle
    csp.budget.expect(
      people.length * rounds * (COST.cell + groups.length * COST.node),
      `${counted(people.length, 'person', 'people')} in ${counted(groups.length, 'group')} over ${counted(rounds, 'round')} make`,
    )
    const names = groups.map(({ name }) => name)
    this.rounds = consecutive(rounds)
    this.groupOf = (groups.length > 0 ? people : []).map(({ name }) =>
      this.rounds.map((round) => csp.named(cellName(puzzle, name, round + 1), names)),
    )
    this.tests = this.groupOf.map((cells) =>
      cells.map((cell) => names.map((_, group) => compare(cell, '=', group))),
    )
  }

  isIn(person: number, group: number, round: number): Constraint {
    return this.tests[person][round][group]
  }

  /** For each of the people, whether they are in the group. */
  members(people: readonly number[], group: number, round: number): Constraint[] {
    return people.map((person) => this.isIn(person, group, round))
  }

  /** For each round, whether the two share a group. */
  meet(first: number, second: number): Constraint[] {
    const key = Math.min(first, second) * this.groupOf.length + Math.max(first, second)
    let tests = this.meetings.get(key)
    if (!tests) {
      this.csp.budget.spend(this.rounds.length * COST.node)
      tests = this.rounds.map((round) =>
        compare(this.groupOf[first][round], '=', this.groupOf[second][round]),
      )
      this.meetings.set(key, tests)
    }
    return tests
  }

  /** The sum of the members' scores, with `less` taken from each. Those who have no score do not count. */
  scoreOf(group: number, round: number, less: number = 0): Term {
    const scored = this.puzzle.people.flatMap(({ score }, person) =>
      score === undefined ? [] : { person, score },
    )
    return sum(
      scored.map(({ person }) => truth(this.isIn(person, group, round))),
      scored.map(({ score }) => score - less),
    )
  }
}

/** Each pair of two people, one from either list, once. */
export function pairsOf(these: readonly number[], those: readonly number[]): [number, number][] {
  const [inThese, inThose] = [new Set(these), new Set(those)]
  return these.flatMap((first) =>
    those
      .filter((second) => first < second || (first > second && !(inThese.has(second) && inThose.has(first))))
      .map((second): [number, number] => [first, second]),
  )
}
