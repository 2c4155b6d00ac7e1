// How one part of a puzzle refers to another. A row has an id, which outlives its name. A tag, such as a
// skill or a machine, is only a name in the cells that use it, so renaming it rewrites every mention.

/** Says which one by naming each thing's noun: `{ skill: "nurse" }`, `{ person: "Bo", day: "2027-01-05" }`. */
export type Key = Readonly<Record<string, string | number>>

/** A plain string is the id of an item of the list at hand. */
export type Ref = string | Key

/** Gives what a mention of an id or tag becomes, or undefined if the thing is gone. */
export type MentionMap = (noun: string, id: string) => string | undefined

/** Maps the names that stand in a text of some syntax. */
export type TextMap = (text: string, map: MentionMap) => string

/** The same for equal references, and for no others. */
export const refText = (ref: Ref): string =>
  JSON.stringify(typeof ref === 'string' ? ref : Object.entries(ref).sort(([a], [b]) => (a < b ? -1 : 1)))

/** The id of a rule that follows from the data: "edge:WA:NT". It is compared, and never taken apart. */
export const impliedId = (kind: string, ...ids: string[]): string =>
  [kind, ...ids.map((id) => id.replace(/[\\:]/g, '\\$&'))].join(':')
