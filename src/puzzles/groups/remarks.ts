import { InputError, type Fault } from '../../fault'
import { counted } from '../../words'
import { listedBriefly } from '../rules/sentence'
import { nearestName } from '../spellings'
import type { Groups } from './schema'
import { groupsTables } from './tables'

/** Refuses a name in a cell that no row has. */
export function checkMentions({ people, groups }: Groups): void {
  const [personIds, groupIds] = [people, groups].map((rows) => new Set(rows.map(({ id }) => id)))
  const columns = groupsTables[0].columns.filter(
    ({ mentions }) => mentions === 'person' || mentions === 'group',
  )
  people.forEach((person, row) => {
    for (const { key, title, mentions: noun } of columns) {
      const [ids, rows] = noun === 'group' ? [groupIds, groups] : [personIds, people]
      const unknown = (Reflect.get(person, key) as string[]).find((id) => !ids.has(id))
      if (unknown === undefined) continue
      const nearest = nearestName(
        unknown,
        rows.map(({ name }) => name),
      )
      const advice = nearest ? `perhaps you mean "${nearest}"` : `correct it, or add that ${String(noun)}`
      throw new InputError(
        `${person.name} has "${unknown}" under "${title}", but there is no such ${String(noun)}; ${advice}`,
        { element: `people:${row}` },
      )
    }
  })
}

/** Columns that no rule reads, and rules whose columns are empty. */
export function remarksOnGroups({ people, rules, off }: Groups): Fault[] {
  const hasRule = (...kinds: string[]): boolean =>
    rules.some(({ id, kind }) => kinds.includes(kind) && !off.includes(id))
  const unscored = people.filter(({ score }) => score === undefined).map(({ name }) => name)
  const [hasFriends, readsFriends] = [
    people.some(({ friends }) => friends.length > 0),
    hasRule('friend', 'friends'),
  ]
  const readsScores = hasRule('balance', 'score')
  const messages = [
    hasFriends && !readsFriends && 'friends have no effect until you add a rule about them',
    readsFriends &&
      !hasFriends &&
      'a rule is about friends, but nobody has any; they go under "More columns"',
    !readsScores &&
      unscored.length < people.length &&
      'scores have no effect until you add a rule about them',
    readsScores &&
      unscored.length > 0 &&
      `${listedBriefly(unscored)} ${unscored.length === 1 ? 'has' : 'have'} no score, so totals and averages leave them out`,
  ]
  return messages.flatMap((message) => (message ? { message } : []))
}

export function notesOnRemoval(before: Groups, after: Groups, names: readonly string[]): string[] {
  const losers = (column: 'choices' | 'friends' | 'avoids'): number =>
    after.people.filter((person, row) => person[column].length < before.people[row][column].length).length
  const note = (rows: number, what: string): string[] =>
    rows > 0 ? [`Removed ${listedBriefly(names)} from ${counted(rows, 'list')} of ${what}.`] : []
  return [
    ...note(losers('choices'), 'choices; later choices move up'),
    ...note(losers('friends'), 'friends'),
    ...note(losers('avoids'), 'people to be apart from'),
  ]
}
