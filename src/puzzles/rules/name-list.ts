import { InputError } from '../../fault'

export interface Choice {
  /** What a rule saves. */
  name: string
  /** What a sentence shows. */
  label: string
}

/** A name for several items at once, such as "weekends". */
export interface Group extends Choice {
  members: number[]
}

/** The people, days or rooms of a puzzle, as rules refer to them. */
export class NameList {
  readonly items: readonly Choice[]
  private readonly entries = new Map<string, Group>()

  constructor(
    /** What one item is called: "person". */
    readonly noun: string,
    items: readonly (string | Choice)[],
    readonly groups: readonly Group[] = [],
  ) {
    this.items = items.map((item) => (typeof item === 'string' ? { name: item, label: item } : item))
    for (const group of groups) this.entries.set(group.name, group)
    this.items.forEach((item, position) => this.entries.set(item.name, { ...item, members: [position] }))
  }

  labelOf(name: string): string {
    return this.entries.get(name)?.label ?? name
  }

  /** The positions that the names stand for, in the list's order. No names stand for all. */
  positionsOf(names: readonly string[], element?: string): number[] {
    if (names.length === 0) return this.items.map((_, position) => position)
    const members = names.flatMap((name) => this.membersOf(name, element))
    return [...new Set(members)].sort((a, b) => a - b)
  }

  positionOf(name: string, element?: string): number {
    const members = this.membersOf(name, element)
    if (members.length !== 1) throw new InputError(`"${name}" is not one ${this.noun}`, { element })
    return members[0]
  }

  private membersOf(name: string, element: string | undefined): number[] {
    const entry = this.entries.get(name)
    if (entry) return entry.members
    throw new InputError(name ? `there is no ${this.noun} "${name}"` : `choose a ${this.noun}`, { element })
  }
}

export type NameLists = Record<string, NameList>

/** One group for each tag that the items carry, such as each skill. */
export function groupsByTag(tags: readonly (readonly string[])[], label: (tag: string) => string): Group[] {
  const groups = new Map<string, Group>()
  tags.forEach((itemTags, position) => {
    for (const tag of new Set(itemTags)) {
      const group = groups.get(tag) ?? { name: tag, label: label(tag), members: [] }
      group.members.push(position)
      groups.set(tag, group)
    }
  })
  return [...groups.values()]
}
