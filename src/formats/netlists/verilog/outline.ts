// Where the modules of a text stand and what they use, found without parsing them: a test bench is full of
// things that no synthesis tool parses, and has to be known before it can be passed over.
import { resolveReference, type SourceFile } from '../../file'
import { readText } from '../../text'

export interface ModuleOutline {
  name: string
  /** Its offsets in the text. */
  start: number
  end: number
  isBench: boolean
  /** The modules that it seems to use, each with the offset of its first use. */
  uses: Map<string, number>
}

/** A file that is named in a string. `start` and `end` take in the quotes. */
export interface Reference {
  path: string
  isInclude: boolean
  start: number
  end: number
}

export interface Outline {
  /** The path from the document's folder. */
  path: string
  text: string
  /** The text with its comments and strings blanked out. */
  code: string
  modules: ModuleOutline[]
  references: Reference[]
}

const NAME = String.raw`(?:\\\S+|[a-zA-Z_][\w$]*)`
const WORD_START = String.raw`(?<![\w$.'\\\x60])`
/** An escaped name may look like the start of a comment or a string. */
const NOT_CODE = /\\\S+|\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"/g
const MODULE = new RegExp(
  String.raw`${WORD_START}(?:macro)?module\s+(?:automatic\s+)?(${NAME})([^]*?)(?:${WORD_START}endmodule\b(?:\s*:\s*\w+)?|$)`,
  'dg',
)
const INSTANCE = new RegExp(
  String.raw`${WORD_START}${NAME}(?=\s*#\s*[(\d]|\s+${NAME}\s*(?:\[[^\][]*\]\s*)?\()`,
  'g',
)
const REFERENCE = /(?:(`include)|\$readmem[bh]\s*\()\s*(" *")/dg
/** The keywords that can stand where the module of an instance does. */
const KEYWORDS = new Set(
  `always always_comb always_latch and assign automatic begin buf bufif0 bufif1 default else end endcase endfunction
  endgenerate endtask forever function generate initial int integer logic nand nor not notif0 notif1 or priority
  return task unique void wire xnor xor`.split(/\s+/),
)

/** Keeps the offsets and the lines of all that follows. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

const plainName = (name: string): string => name.replace(/^\\/, '')

export function outlineOf(file: SourceFile, path: string): Outline {
  const text = readText(file)
  const code = text.replace(NOT_CODE, (found) =>
    found[0] === '\\' ? found : found[0] === '"' ? `"${blank(found.slice(2))}"` : blank(found),
  )
  const modules = [...code.matchAll(MODULE)].map(({ 0: whole, 1: name, 2: body, index, indices }) => ({
    name: plainName(name),
    start: index,
    end: index + whole.length,
    isBench: isBench(body),
    uses: usesIn(body, indices?.[2]?.[0] ?? index),
  }))
  const references = [...code.matchAll(REFERENCE)].map(({ 1: include, indices }) => {
    const [start, end] = indices?.[2] ?? [0, 0]
    const target = resolveReference(path, text.slice(start + 1, end - 1))
    return { path: target, isInclude: include !== undefined, start, end }
  })
  return { path, text, code, modules, references }
}

function usesIn(body: string, offset: number): Map<string, number> {
  const uses = new Map<string, number>()
  for (const { 0: name, index } of body.matchAll(INSTANCE))
    if (!KEYWORDS.has(name) && !uses.has(plainName(name))) uses.set(plainName(name), offset + index)
  return uses
}

/** It has no ports, or no inputs and a script that runs in time. */
function isBench(body: string): boolean {
  const hasNoPorts = /^\s*(?:#\s*\((?:[^()]|\([^()]*\))*\)\s*)?(?:\(\s*\)\s*)?;/.test(body)
  return hasNoPorts || (!/\bin(?:put|out)\b/.test(body) && /\binitial\b/.test(body) && /#\s*\d/.test(body))
}

/** The modules of a text that are no test benches. */
export function circuitNamesIn(text: string): string[] {
  const { modules } = outlineOf({ name: '', content: text.replaceAll('\0', ' ') }, '')
  return [...new Set(modules.flatMap(({ name, isBench }) => (isBench ? [] : name)))]
}
