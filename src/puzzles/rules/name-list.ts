import { InputError } from '../../fault'
import { refText, type Key, type Ref } from '../references'

export interface Choice {
  /** What a rule saves. */
  ref: Ref
  /** What a solution calls it, and what may be written for it by hand. */
  name: string
  /** What a sentence shows. */
  label: string
}

/** A name for several items at once, such as "weekends". */
export interface Group extends Choice {
  members: number[]
}

export interface ListOptions {
  groups?: readonly Group[]
  /** The label of something that other settings would bring into the list, such as a later date. */
  labelOutside?: (ref: Ref) => string | undefined
}

type Item = string | { id: string; name: string } | Choice

function choiceOf(item: Item): Choice {
  if (typeof item === 'string') return { ref: item, name: item, label: item }
  return 'ref' in item ? item : { ref: item.id, name: item.name, label: item.name }
}

/** The people, days or rooms of a puzzle, as rules refer to them. */
export class NameList {
  readonly items: readonly Choice[]
  readonly groups: readonly Group[]
  private readonly byId = new Map<string, Group>()
  private readonly byKey = new Map<string, Group>()
  private readonly byName = new Map<string, Choice>()
  private keyFields?: string[][]

  constructor(
    /** What one item is called: "person". */
    readonly noun: string,
    items: readonly Item[],
    private readonly options: ListOptions = {},
  ) {
    this.items = items.map(choiceOf)
    this.groups = options.groups ?? []
    const singles = this.items.map((item, position) => ({ ...item, members: [position] }))
    for (const entry of [...this.groups, ...singles]) {
      if (typeof entry.ref === 'string') this.byId.set(entry.ref, entry)
      else this.byKey.set(refText(entry.ref), entry)
    }
    for (const item of this.items) this.byName.set(item.name, item)
  }

  find(ref: Ref): Group | undefined {
    const plain = this.plain(ref)
    return typeof plain === 'string' ? this.byId.get(plain) : this.byKey.get(refText(plain))
  }

  itemNamed(name: string): Choice | undefined {
    return this.byName.get(name)
  }

  /** The item that the key of a case names, by one field or by several. */
  itemIn(key: Key): Choice | undefined {
    this.keyFields ??= [...new Set(this.items.map((item) => Object.keys(this.keyOf(item)).join()))]
      .map((joined) => joined.split(','))
      .sort((a, b) => b.length - a.length)
    for (const fields of this.keyFields) {
      if (!fields.every((field) => field in key)) continue
      const entry = this.find(Object.fromEntries(fields.map((field) => [field, key[field]])))
      const item = entry && this.items[entry.members[0]]
      if (item && item.ref === entry.ref) return item
    }
    return undefined
  }

  isOutside(ref: Ref): boolean {
    return !this.find(ref) && this.options.labelOutside?.(this.plain(ref)) !== undefined
  }

  nameOf(ref: Ref): string {
    return this.find(ref)?.name ?? (typeof ref === 'string' ? ref : Object.values(ref).join(' '))
  }

  labelOf(ref: Ref): string {
    return this.find(ref)?.label ?? this.options.labelOutside?.(this.plain(ref)) ?? this.nameOf(ref)
  }

  keyOf({ ref }: Choice): Key {
    return typeof ref === 'string' ? { [this.noun]: ref } : ref
  }

  /** The positions that the references stand for, in the list's order. None stand for all. */
  positionsOf(refs: readonly Ref[]): number[] {
    if (refs.length === 0) return [...this.items.keys()]
    const members = new Set<number>()
    for (const entry of new Set(refs.map((ref) => this.entryOf(ref))))
      for (const member of entry.members) members.add(member)
    return [...members].sort((a, b) => a - b)
  }

  positionOf(ref: Ref): number {
    const { members, name } = this.entryOf(ref)
    if (members.length !== 1) throw new InputError(`"${name}" is not one ${this.noun}`)
    return members[0]
  }

  private entryOf(ref: Ref): Group {
    const entry = this.find(ref)
    if (entry) return entry
    const noun = typeof ref === 'string' ? this.noun : (Object.keys(ref)[0] ?? this.noun)
    throw new InputError(ref ? `there is no ${noun} "${this.nameOf(ref)}"` : `choose a ${noun}`)
  }

  /** In a list of people, `{ person: "Bo" }` is "Bo". */
  private plain(ref: Ref): Ref {
    return typeof ref !== 'string' && Object.hasOwn(ref, this.noun) && Object.keys(ref).length === 1
      ? String(ref[this.noun])
      : ref
  }
}

export type NameLists = Record<string, NameList>

export const listOf = (lists: NameLists, noun: string): NameList | undefined =>
  Object.values(lists).find((list) => list.noun === noun)

/** One group for each tag that the items carry, such as each skill. */
export function groupsByTag(
  noun: string,
  tags: readonly (readonly string[])[],
  label: (tag: string) => string,
): Group[] {
  const groups = new Map<string, Group>()
  tags.forEach((itemTags, position) => {
    for (const tag of new Set(itemTags)) {
      const group = groups.get(tag) ?? { ref: { [noun]: tag }, name: tag, label: label(tag), members: [] }
      group.members.push(position)
      groups.set(tag, group)
    }
  })
  return [...groups.values()]
}
