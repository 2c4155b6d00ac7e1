import { atElement } from '../../fault'
import type { Rule } from '../rules/fields'
import { ifReadable, type Clock, type Time } from './clock'
import { impliedRules } from './implied'
import type { Schedule } from './schema'

/** What one rule adds to the time that a schedule may need. */
interface Reach {
  /** From this time on it asks the same every `cycle` units. */
  settled?: number
  cycle?: number
  wait?: number
}

/**
 * A time by which some best schedule ends, if there is any. Once every rule has settled, a whole cycle in which no
 * task runs and no lag is waited for can be cut out at no cost. What is left is the tasks, the lags, and less than
 * a cycle before each task.
 *
 * It reads every time that the rules hold, and so refuses one that cannot be read, at its rule.
 */
export function horizonOf(puzzle: Schedule, clock: Clock, kept: readonly unknown[] = []): number {
  const { tasks, rules, pins } = puzzle
  const off = new Set(puzzle.off)
  const reaches = [
    ...[...rules, ...impliedRules(puzzle)].map((rule) => {
      const read = (): Reach => reachOf(rule, clock)
      return (off.has(rule.id) ? ifReadable(read) : atElement(rule.id, read)) ?? {}
    }),
    ...[...pins.map(({ value }) => value), ...kept].map((value): Reach => ({
      settled: ifReadable(() => clock.timeFrom(String(value))),
    })),
  ]
  const most = (key: keyof Reach, least: number): number =>
    reaches.reduce((greatest, reach) => Math.max(greatest, reach[key] ?? 0), least)
  const work = tasks.reduce((total, { duration }) => total + duration, 0)
  const waits = reaches.reduce((total, { wait = 0 }) => total + wait, 0)
  // A week is a whole number of days, so the longest cycle holds the others.
  return most('settled', 0) + work + waits + tasks.length * (most('cycle', 1) - 1)
}

function reachOf(rule: Rule, clock: Clock): Reach {
  switch (rule.kind) {
    case 'window': {
      const time = clock.timeFrom(rule.time as Time)
      return rule.limit === 'end by' ? {} : { settled: time }
    }
    case 'lag':
      return { wait: clock.lengthOf(rule.lag as Time) }
    case 'unbroken':
      return { cycle: clock.calendar?.perDay }
    default:
      return 'periods' in rule ? clock.periodsOf(String(rule.periods)) : {}
  }
}
