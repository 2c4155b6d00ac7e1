// A roster's changes as its people would tell one another: who takes whose shift.
import { groupBy } from '../../group-by'
import type { Change, WordedChange } from '../form'
import { dayLabel } from './calendar'
import type { Roster } from './schema'
import { OFF } from './shifts'

export function describeRosterChanges({ people }: Roster, changes: readonly Change[]): WordedChange[] {
  const names = new Map(people.map(({ id, name }) => [id, name]))
  const who = ({ cell }: Change): string => names.get(String(cell.person)) ?? ''
  return [...groupBy(changes, ({ cell }) => String(cell.day))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([day, own]) =>
      handoversIn(own, who).map(([words, ...told]) => ({
        text: `${dayLabel(day)}: ${words}`,
        cells: told.map(({ name }) => name),
      })),
    )
}

type Handover = [words: string, ...told: Change[]]

function handoversIn(changes: readonly Change[], who: (change: Change) => string): Handover[] {
  const handovers: Handover[] = []
  const takers = new Set(changes.filter(({ to }) => to !== OFF))
  const givers = new Set(changes.filter(({ from }) => from !== OFF))
  for (const one of takers) {
    const other = [...takers].find(({ from, to }) => from === one.to && to === one.from)
    if (!other) continue
    handovers.push([`${who(one)} and ${who(other)} swap ${one.from} and ${one.to}`, one, other])
    for (const told of [one, other]) for (const open of [takers, givers]) open.delete(told)
  }
  for (const taker of takers) {
    const giver = [...givers].find(({ from }) => from === taker.to)
    const instead = taker.from === OFF ? '' : ` instead of ${taker.from}`
    if (giver) givers.delete(giver)
    handovers.push(
      giver
        ? [`${who(taker)} takes ${who(giver)}'s ${taker.to}${instead}`, taker, giver]
        : [`${who(taker)} works ${taker.to}${instead}`, taker],
    )
  }
  for (const giver of givers)
    if (giver.to === OFF) handovers.push([`${who(giver)} is off instead of ${giver.from}`, giver])
  return handovers
}
