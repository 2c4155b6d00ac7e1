import type { Table } from '@engine/puzzles/form'
import { formOf, type Puzzle } from '@engine/puzzles/forms'

/** When a row gets a new name, the rules and tasks that spoke of it go on doing so. */
export function withReferencesRenamed(
  puzzle: Puzzle,
  table: Pick<Table, 'key'>,
  from: string,
  to: string,
): Puzzle {
  const { kinds } = formOf(puzzle)
  const renamed = <T>(value: T): T =>
    (Array.isArray(value) ? value.map(renamed) : value === from ? to : value) as T
  const rules = puzzle.rules.map((rule) => {
    const blanks = Object.entries(kinds[rule.kind].fields).filter(
      ([, field]) => 'list' in field && field.list === table.key,
    )
    return { ...rule, ...Object.fromEntries(blanks.map(([name]) => [name, renamed(rule[name])])) }
  })
  if (puzzle.form === 'schedule' && table.key === 'tasks')
    return { ...puzzle, rules, tasks: puzzle.tasks.map((task) => ({ ...task, after: renamed(task.after) })) }
  if (puzzle.form === 'colouring')
    return {
      ...puzzle,
      rules,
      edges: puzzle.edges.map((edge) => ({ from: renamed(edge.from), to: renamed(edge.to) })),
    }
  return { ...puzzle, rules }
}
