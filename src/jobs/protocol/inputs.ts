// What each job takes. A request from a window is checked against these where it arrives, so the jobs
// import only the types, and a worker starts without the schema library.
import * as z from 'zod'
import { gateKinds } from '../../circuit/synthesis/chain'
import { algorithms, type AlgorithmName } from '../../textbook/algorithms'
import { families, type FamilyName } from '../../textbook/generators'
import { branchingRules, dpllRules } from '../../textbook/step'
import { notations } from '../../formula/notation'
import { sourceFileSchema, sourceSchema } from '../../problems/source'

/** In what form solutions are wanted. */
const solutionForm = {
  /** Adds the problem's own wording of each solution. */
  text: z.boolean().optional(),
  /** Gives only the text that the command line prints: far less to copy between threads. */
  print: z.enum(['plain', 'json']).optional(),
  /** Gives the values beside what is printed. */
  keepsValues: z.boolean().optional(),
}

const shown = z.union([z.string(), z.number(), z.boolean()])
const place = z.int().nonnegative()
const values = z.array(shown.nullable()).readonly()
const plan = z.object({
  values,
  isLocked: z.array(z.boolean()).readonly(),
  lockedBefore: z.iso.date().optional(),
})

const stepping = z.object({
  algorithm: z.enum(Object.keys(algorithms) as AlgorithmName[]),
  /** Multiplies a small formula out, so that the steps hold only the user's own names. */
  prefersPlain: z.boolean().optional(),
})

const schemas = {
  solve: z.object({
    source: sourceSchema,
    ...solutionForm,
    proof: z.boolean().optional(),
    /** Goes on from the best solution of an earlier search, and takes another course. */
    resume: z.object({ values: z.array(z.json()), seed: z.int() }).optional(),
  }),
  enumerate: z.object({
    source: sourceSchema,
    ...solutionForm,
    textbook: z.boolean().optional(),
    limit: z.int().positive().optional(),
    skip: z.int().nonnegative().optional(),
  }),
  series: z.object({
    source: sourceSchema,
    limit: z.int().positive().optional(),
    /** Sends each better solution on the way to the best. */
    showsSteps: z.boolean(),
  }),
  unpack: z.object({
    name: z.string(),
    content: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  }),
  count: z.object({ source: sourceSchema }),
  draw: z.object({
    source: sourceSchema,
    ...solutionForm,
    seed: z.int(),
    howMany: z.int().positive().optional(),
    /** Waits for the count however long it takes, so that each solution has the same chance. */
    insists: z.boolean().optional(),
  }),
  cells: z.object({ source: sourceSchema }),
  shares: z.object({ source: sourceSchema }),
  patterns: z.object({ source: sourceSchema, limit: z.int().positive() }),
  apart: z.object({ source: sourceSchema, ...solutionForm, limit: z.int().positive() }),
  rank: z.object({ source: sourceSchema, ...solutionForm, limit: z.int().positive() }),
  writeAll: z.object({ source: sourceSchema, to: z.enum(['csv', 'json']) }),
  encode: z.object({ source: sourceSchema }),
  compare: z.object({
    source: sourceSchema,
    other: sourceSchema.optional(),
    match: z.enum(['name', 'position']).optional(),
    bound: z.int().nonnegative().optional(),
    /** Asks for a verdict on every output, and for the inputs that matter in a counterexample. */
    inDetail: z.boolean().optional(),
  }),
  bounded: z.object({
    source: sourceSchema,
    bound: z.int().nonnegative().optional(),
    /** A formula that should always hold, in place of what the file asks. */
    property: z.string().optional(),
  }),
  hazards: z.object({ source: sourceSchema, bound: z.int().nonnegative().optional() }),
  table: z.object({ source: sourceSchema }),
  tabulate: z.object({ source: sourceSchema }),
  minimise: z.object({ source: sourceSchema, limit: z.int().positive().optional() }),
  synthesise: z.object({
    source: sourceSchema,
    kinds: z.array(z.enum(gateKinds)),
    /** Gives up after this many turns, if there is no proof by then. */
    turns: z.int().positive().optional(),
  }),
  states: z.object({ source: sourceSchema }),
  findBug: z.object({ source: sourceSchema, suspect: z.string() }),
  mark: z.object({
    reference: sourceSchema,
    /** The reference stands for the test cases inside it. */
    usesTests: z.boolean().optional(),
    submission: sourceSchema,
    match: z.enum(['name', 'position']).optional(),
    bound: z.int().nonnegative().optional(),
    /** Without a `bound` they are then compared for ever, even if the reference's document limits its steps. */
    ignoresSavedBound: z.boolean().optional(),
    rules: z.array(z.string()).optional(),
    /** A formula over the inputs of a reference circuit. Only the inputs that make it true are marked. */
    assumption: z.string().optional(),
    /** Where runs begin. `auto` is `reset` if some flip-flop has no start value and the reference has a reset, else `any`. */
    start: z.enum(['auto', 'reset', 'zero', 'any']).optional(),
    /** With the start `reset`: the input of the reference that does it. Without this it is looked for. */
    reset: z.string().optional(),
    detail: z.enum(['if small', 'always']).optional(),
    /** Asks for a table or formulas in the names of the submission's ports. */
    withCheck: z.boolean().optional(),
  }),
  circuitNames: z.object({ source: sourceSchema }),
  explain: z.object({ source: sourceSchema, withCases: z.boolean().optional() }),
  readPlan: z.object({
    source: sourceSchema,
    from: sourceFileSchema.optional(),
    lockBefore: z.iso.date().optional(),
  }),
  check: z.object({ source: sourceSchema, values }),
  repair: z.object({
    source: sourceSchema,
    plan,
    how: z.enum(['fewest', 'fill', 'afresh']),
    bent: z.array(z.string()).readonly().optional(),
    /** Adds the plan and its changes in words. */
    isWorded: z.boolean().optional(),
    demand: z.object({ place, value: shown, isBarred: z.boolean().optional() }).optional(),
  }),
  trials: z.object({
    source: sourceSchema,
    plan,
    about: z.union([
      z.object({ place }),
      z.object({ rule: z.string(), key: z.record(z.string(), z.union([z.string(), z.number()])).optional() }),
    ]),
  }),
  possible: z.object({ source: sourceSchema }),
  compareEncodings: z.object({ source: sourceSchema, secondsEach: z.number().positive() }),
  trace: z.object({
    source: sourceSchema,
    ...stepping.shape,
    branching: z.enum([...branchingRules, 'by-hand']).optional(),
    /** Literals as numbers, or as names with `-`, `!` or `¬` before them. */
    decisions: z.array(z.union([z.int(), z.string()])).optional(),
    without: z.array(z.enum(dpllRules)).optional(),
    maxSteps: z.int().positive().optional(),
    /** Counts the steps without sending them. */
    quiet: z.boolean().optional(),
  }),
  transform: z.object({ source: sourceSchema, notation: z.enum(notations).optional() }),
  experiment: z.object({
    family: z.enum(Object.keys(families) as FamilyName[]),
    points: z.array(z.object({ size: z.int().min(1).max(10_000), ratio: z.number().positive().max(200) })),
    width: z.int().min(1).max(7),
    samples: z.int().positive(),
    seed: z.int(),
  }),
  ports: z.object({ source: sourceSchema }),
  parameters: z.object({ source: sourceSchema }),
  clauses: z.object({
    source: sourceSchema,
    limit: z.int().nonnegative(),
    /** Asks for the clauses that `trace` would work on. */
    stepping: stepping.optional(),
  }),
  certify: z.object({ source: sourceSchema }),
  convert: z.object({
    source: sourceSchema,
    to: z.string(),
    /** A drawn flip-flop has a start value. This gives 0 to those that lack one, with a remark, and does not refuse them. */
    drawsFromZero: z.boolean().optional(),
  }),
  handOut: z.object({
    source: sourceSchema,
    /** An extension, or `zip` for a calendar for each reader. */
    to: z.string(),
    /** Without them nothing is written, and only what can be known beforehand is checked. */
    values: z.array(z.json()).optional(),
    view: z.string().optional(),
    /** Whose calendar it is. */
    reader: z.string().optional(),
    term: z.partialRecord(z.enum(['monday', 'weeks', 'dates', 'times']), z.string().optional()).optional(),
    /** The time that a calendar gives as its own, in milliseconds since 1970. */
    stamp: z.number().optional(),
    /** What stands before the solution in JSON. */
    summary: z.record(z.string(), z.unknown()).optional(),
  }),
  checkProof: z.object({ source: sourceSchema, proof: sourceFileSchema }),
}

export type Inputs = { [Name in keyof typeof schemas]: z.infer<(typeof schemas)[Name]> }

/** Why a request, which may come from anywhere, cannot be run; undefined if it can. */
export function findFlaw(name: string, input: unknown): string | undefined {
  if (!Object.hasOwn(schemas, name)) return `there is no job called "${name}"`
  const issue = schemas[name as keyof Inputs].safeParse(input).error?.issues[0]
  return issue && `${[name, ...issue.path].join('.')}: ${issue.message}`
}
