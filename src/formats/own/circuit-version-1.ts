// Version 1 knew circuits and ports by their names. A circuit's name becomes its id.
import * as z from 'zod'
import type { Check, Mention, PortPair } from '../../circuit/drawing/check'
import {
  areDistinct,
  sheetOf,
  sheetsUsedBy,
  wireSchema,
  type Drawing,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { partSchema } from '../../circuit/drawing/schema'
import { updatedCheck } from '../../circuit/drawing/mentions'
import { findLooseWires } from '../../circuit/drawing/nets'
import { holdsState } from '../../circuit/drawing/parts/parts'
import { directions, findByName, portsOf } from '../../circuit/drawing/ports'
import { counted } from '../../words'

const pairsSchema = z.array(z.object({ a: z.string(), b: z.string() })).optional()
const names = z.array(z.string())

const schema = z.strictObject({
  circuits: z
    .array(
      z.strictObject({
        name: z.string().min(1),
        parts: z
          .array(partSchema)
          .refine((parts) => areDistinct(parts.map(({ id }) => id)), 'two parts have the same id'),
        wires: z.array(wireSchema),
      }),
    )
    .min(1)
    .refine((sheets) => areDistinct(sheets.map(({ name }) => name)), 'two circuits have the same name'),
  main: z.string(),
  other: z.string().optional(),
  check: z
    .object({
      against: z.enum(['formulas', 'table']).optional(),
      formulas: z.array(z.object({ output: z.string(), formula: z.string() })).optional(),
      table: z.object({ inputs: names, outputs: names, rows: z.array(names) }).optional(),
      match: z.enum(['name', 'position']).optional(),
      inputPairs: pairsSchema,
      outputPairs: pairsSchema,
      assumption: z.string().optional(),
      signal: z.string().optional(),
      bound: z.int().nonnegative().optional(),
    })
    .default({}),
})

type OldCheck = z.infer<typeof schema>['check']

export const fromVersion1: z.ZodType<Drawing> = schema.transform(({ circuits, check, ...sides }) => {
  const named = { circuits: circuits.map((sheet) => ({ id: sheet.name, ...sheet })) }
  const drawing = {
    circuits: named.circuits.map((sheet) => withoutLooseWires(sheet, named)),
    ...sides,
    check: {},
  }
  return { ...drawing, check: updatedCheck({ ...drawing, check: checkOf(check, drawing) }) }
})

/** These were left behind when a subcircuit lost a port. They joined nothing, and a new port must not inherit them. */
function withoutLooseWires(sheet: Sheet, drawing: Pick<Drawing, 'circuits'>): Sheet {
  const loose = new Set(findLooseWires(sheet, drawing))
  if (loose.size === 0) return sheet
  const message = `${sheet.name} had ${counted(loose.size, 'wire')} to a pin that is not there, which joined nothing`
  return { ...sheet, wires: sheet.wires.filter((wire) => !loose.has(wire)), remarks: [{ message }] }
}

function checkOf(old: OldCheck, drawing: Drawing): Check {
  const { against, formulas, table, match, assumption, signal, bound } = old
  /** A column could be paired by hand with a port of another name. */
  const columnOf = (pairs: OldCheck['inputPairs'], columns: string[]): Mention[] =>
    columns.map((name) => ({
      name:
        (against === 'table' && drawing.other === undefined && pairs?.find(({ b }) => b === name)?.a) || name,
    }))
  const pairs = pairsOf(old, drawing)
  return {
    question: against,
    formulas: formulas?.map(({ output, formula }) => ({ output: { name: output }, text: formula })),
    table: table && {
      inputs: columnOf(old.inputPairs, table.inputs),
      outputs: columnOf(old.outputPairs, table.outputs),
      rows: table.rows,
    },
    match,
    pairs: pairs.length > 0 ? pairs : undefined,
    assumption: assumption === undefined ? undefined : { text: assumption },
    signal: signal === undefined ? undefined : { name: signal },
    bad: badOutputsOf(drawing),
    bound,
  }
}

/** Version 1 took every output of a circuit with flip-flops for one that should never be 1. */
function badOutputsOf(drawing: Drawing): Check['bad'] {
  const bad = drawing.circuits
    .filter(({ id }) => sheetsUsedBy(drawing, [id]).some(({ parts }) => parts.some(holdsState)))
    .flatMap((sheet) => portsOf(sheet, 'output').map(({ id }) => ({ circuit: sheet.id, port: id })))
  return bad.length > 0 ? bad : undefined
}

/** A pair that named a port which was not there had no effect. */
function pairsOf(old: OldCheck, drawing: Drawing): PortPair[] {
  return directions.flatMap((direction) => {
    const find = (circuit: string | undefined, name: string): PortPair['a'] | undefined => {
      const found = findByName(portsOf(sheetOf(drawing, circuit), direction), name)
      return found && circuit !== undefined ? { circuit, port: found.port, bit: found.bit } : undefined
    }
    return (old[`${direction}Pairs`] ?? []).flatMap((pair) => {
      const [a, b] = [find(drawing.main, pair.a), find(drawing.other, pair.b)]
      return a && b ? { a, b } : []
    })
  })
}
