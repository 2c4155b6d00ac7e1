import { consecutive, type Shown } from '../form'
import type { GridCell, GridPicture } from '../picture'
import { cellName } from './lists'
import type { Groups } from './schema'

const MOST_GROUPS_ABREAST = 5

/** The place of a person's group in the list of groups. */
type GroupFinder = (person: number, round: number) => number

export function groupsPicture(puzzle: Groups, values: readonly Shown[], view?: string): GridPicture {
  const places = new Map(puzzle.groups.map(({ name }, group) => [name, group]))
  const groupOf: GroupFinder = (person, round) =>
    places.get(String(values[person * puzzle.rounds + round])) ?? -1
  return view === 'By group' ? byGroup(puzzle, groupOf) : byPerson(puzzle, groupOf)
}

/** Under each group's name, its members. Many groups wrap, as words do. */
function byGroup(puzzle: Groups, groupOf: GroupFinder): GridPicture {
  const { people, groups, rounds } = puzzle
  const bands = Math.ceil(groups.length / MOST_GROUPS_ABREAST)
  const width = Math.ceil(groups.length / bands)
  const hasScores = people.some(({ score }) => score !== undefined)
  const lines = consecutive(rounds).flatMap((round) =>
    consecutive(bands).flatMap((band) => {
      const columns = consecutive(width, band * width)
        .filter((group) => group < groups.length)
        .map((group): GridCell[] => {
          const members = people.filter((_, person) => groupOf(person, round) === group)
          const movers = people.map(({ name }) => cellName(puzzle, name, round + 1))
          const total = members.reduce((so, { score = 0 }) => so + score, 0)
          return [
            { text: groups[group].name, isGiven: true, isShaded: true },
            {
              text: members.map(({ name }) => name).join('\n'),
              tone: members.length > 0 ? group + 1 : undefined,
              variables: members.map(({ name }) => cellName(puzzle, name, round + 1)),
              pieces: members.map(({ name }) => ({
                text: name,
                variables: [cellName(puzzle, name, round + 1)],
              })),
              landing: { movers, values: [groups[group].name] },
            },
            { text: String(total) },
          ]
        })
      const titles = [rounds > 1 ? `Round ${round + 1}` : '', '', ...(hasScores ? ['Score'] : [])]
      return titles.map((title, line) => ({ title, cells: columns.map((column) => column[line]) }))
    }),
  )
  const caption = `The members of each group${rounds > 1 ? ' in each round' : ''}${hasScores ? ', and their total score' : ''}`
  return {
    kind: 'grid',
    caption,
    rows: lines.map(({ title }) => title),
    cells: lines.map(({ cells }) => cells),
  }
}

function byPerson(puzzle: Groups, groupOf: GroupFinder): GridPicture {
  const { people, groups } = puzzle
  const rounds = consecutive(puzzle.rounds)
  const hasChoices = people.some(({ choices }) => choices.length > 0)
  const cells = people.map(({ name, choices }, person): GridCell[] => {
    const own = rounds.map((round) => groupOf(person, round))
    const ranks = own.map((group) => choices.indexOf(groups[group]?.id) + 1 || 'none')
    return [
      ...own.map((group, round) => ({
        text: groups[group]?.name ?? '',
        tone: group + 1,
        variable: cellName(puzzle, name, round + 1),
      })),
      ...(hasChoices ? [{ text: choices.length > 0 ? ranks.join(', ') : '' }] : []),
    ]
  })
  const headings = rounds.map((round) => (rounds.length > 1 ? `Round ${round + 1}` : 'Group'))
  return {
    kind: 'grid',
    caption: `Each person's group${rounds.length > 1 ? ' in each round' : ''}${hasChoices ? ', and which of their choices it is' : ''}`,
    columns: hasChoices ? [...headings, 'Choice'] : headings,
    rows: people.map(({ name }) => name),
    cells,
  }
}
