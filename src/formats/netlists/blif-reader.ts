import { lookUp, MAX_LOOKUP_INPUTS } from '../../circuit/lookup'
import type { Netlist, Signal } from '../../circuit/netlist'
import { InputError } from '../../fault'
import { stemOf, type SourceFile } from '../file'
import { readText } from '../text'
import { checkUnfolding, LocatedBuilder, NamedNets } from './named-nets'

interface Statement {
  line: number
  keyword: string
  words: string[]
  /** The rows of a `.names`. */
  cover: { line: number; words: string[] }[]
}

interface Model {
  name: string
  statements: Statement[]
}

/** Timing and annotations, which say nothing about the logic. */
const IGNORED =
  /^\.(default_\w+|input_\w+|output_\w+|area|delay|wire|wire_load_slope|max_input_load|cname|attr|param|clock|cycle|clock_event|end)$/

/** Reads BLIF. The first model is the circuit, unless another is asked for. */
export function readBlif(file: SourceFile, circuit?: string): Netlist {
  const models = parseModels(readText(file), stemOf(file.name))
  const modelNamed = (name: string): Model | undefined => models.find((model) => model.name === name)
  const top = circuit === undefined ? models[0] : modelNamed(circuit)
  if (!top)
    throw new InputError(
      circuit === undefined ? 'there is no model in this file' : `there is no model called "${circuit}"`,
      { line: 1 },
    )
  checkUnfolding(top.name, (name) =>
    statementsOf(modelNamed(name), '.subckt').map(({ words, line }) => ({ module: words[0], line })),
  )
  const builder = new LocatedBuilder(stemOf(file.name))
  const clocks: { line: number; signal: Signal }[] = []

  function addModel({ statements }: Model, nets: NamedNets, prefix: string): void {
    for (const statement of statements) {
      const { line, keyword, words } = statement
      if (keyword === '.names') addCover(builder, nets, statement)
      else if (keyword === '.conn' && words.length === 2)
        nets.define(words[1], line, 'buffer', [nets.use(words[0], line)])
      else if (keyword === '.latch') addLatch(statement, nets, prefix)
      else if (keyword === '.subckt') addInstance(statement, nets, `${prefix}${words[0]}@${line}/`)
      else if (keyword !== '.inputs' && keyword !== '.outputs' && !IGNORED.test(keyword)) {
        throw new InputError(`${keyword} is not supported; only .names, .latch and .subckt are`, { line })
      }
    }
  }

  function addLatch({ line, words }: Statement, nets: NamedNets, prefix: string): void {
    const start = words.length % 2 === 1 ? words[words.length - 1] : '3'
    if (words.length < 2 || words.length > 5 || !/^[0-3]$/.test(start))
      throw new InputError('expected .latch INPUT OUTPUT [TYPE CLOCK] [0, 1, 2 or 3]', { line })
    if (words.length >= 4 && words[2] !== 're')
      throw new InputError(`a latch of type "${words[2]}" is outside the one-clock model`, { line })
    if (
      words.length >= 4 &&
      words[3] !== 'NIL' &&
      !statementsOf(top, '.clock').some((clock) => clock.words.includes(words[3]))
    ) {
      clocks.push({ line, signal: nets.use(words[3], line) })
    }
    const reset = start === '0' ? 0 : start === '1' ? 1 : undefined
    nets.define(words[1], line, 'buffer', [builder.latch(prefix + words[1], nets.use(words[0], line), reset)])
  }

  function addInstance(
    { line, words: [name, ...connections] }: Statement,
    outer: NamedNets,
    prefix: string,
  ): void {
    const model = modelNamed(name)
    if (!model) throw new InputError(`there is no model called "${name}"`, { line })
    const nets = new NamedNets(builder, prefix)
    const [inputs, outputs] = ['.inputs', '.outputs'].map((keyword) =>
      statementsOf(model, keyword).flatMap(({ words }) => words),
    )
    for (const connection of connections) {
      const [formal, actual] = connection.split('=')
      if (actual && inputs.includes(formal)) nets.define(formal, line, 'buffer', [outer.use(actual, line)])
      else if (actual && outputs.includes(formal))
        outer.define(actual, line, 'buffer', [nets.use(formal, line)])
      else throw new InputError(`"${connection}" does not connect a port of ${name}`, { line })
    }
    addModel(model, nets, prefix)
  }

  const nets = new NamedNets(builder)
  for (const { line, words } of statementsOf(top, '.inputs'))
    for (const name of words) nets.define(name, line, 'buffer', builder.input(name))
  for (const { line, words } of statementsOf(top, '.outputs'))
    for (const name of words) builder.output(name, [nets.use(name, line)])
  addModel(top, nets, '')
  return builder.buildClocked(clocks)
}

const statementsOf = (model: Model | undefined, wanted: string): Statement[] =>
  model?.statements.filter(({ keyword }) => keyword === wanted) ?? []

function parseModels(text: string, defaultName: string): Model[] {
  const models: Model[] = []
  for (const { line, words } of logicalLines(text)) {
    const [keyword, ...rest] = words
    if (keyword === '.model' || models.length === 0)
      models.push({ name: keyword === '.model' ? (rest[0] ?? defaultName) : defaultName, statements: [] })
    const { statements } = models[models.length - 1]
    const last = statements.at(-1)
    if (keyword.startsWith('.')) {
      if (keyword !== '.model') statements.push({ line, keyword, words: rest, cover: [] })
    } else if (last?.keyword === '.names') last.cover.push({ line, words })
    else
      throw new InputError(`expected a keyword such as .names, not "${keyword.slice(0, 24)}"`, {
        line,
        column: 1,
      })
  }
  return models
}

/** A line that ends in a backslash goes on, up to the next keyword. */
function logicalLines(text: string): { line: number; words: string[] }[] {
  const lines: { line: number; words: string[] }[] = []
  let goesOn = false
  text.split('\n').forEach((raw, index) => {
    const content = raw.replace(/(^|\s)#.*/, '').trim()
    const words = content.replace(/\\$/, '').split(/\s+/).filter(Boolean)
    if (words.length === 0) return
    if (!goesOn || content.startsWith('.')) lines.push({ line: index + 1, words })
    else for (const word of words) lines[lines.length - 1].words.push(word)
    goesOn = content.endsWith('\\')
  })
  return lines
}

/** A sum of products, which lists either where the output is 1 or where it is 0. */
function addCover(builder: LocatedBuilder, nets: NamedNets, { line, words, cover }: Statement): void {
  if (words.length === 0) throw new InputError('.names needs an output', { line })
  const inputs = words.slice(0, -1).map((name) => nets.use(name, line))
  const listed = cover[0]?.words.join('').at(-1) ?? '1'
  const cubes = cover.map((row) => {
    const digits = row.words.join('')
    if (digits.length !== words.length || !/^[01-]*[01]$/.test(digits) || !digits.endsWith(listed)) {
      throw new InputError(
        `expected ${inputs.length} of 0, 1 or -, and then the same output as in the first row`,
        { line: row.line },
      )
    }
    return digits.slice(0, -1)
  })
  const isLongTable = inputs.length <= MAX_LOOKUP_INPUTS && cubes.length > inputs.length
  const terms = isLongTable
    ? [lookUp(builder, inputs, tableOf(cubes, inputs.length))]
    : productsOf(builder, inputs, cubes)
  const kind = listed === '1' ? (terms.length === 1 ? 'buffer' : 'or') : terms.length === 1 ? 'not' : 'nor'
  nets.define(words[inputs.length], line, kind, terms)
}

function productsOf(builder: LocatedBuilder, inputs: Signal[], cubes: string[]): Signal[] {
  const inverted: Signal[] = []
  return cubes.map((cube) => {
    const factors = inputs.flatMap((input, i) =>
      cube[i] === '-' ? [] : cube[i] === '1' ? input : (inverted[i] ??= builder.not(input)),
    )
    return factors.length === 1 ? factors[0] : builder.gate('and', factors)
  })
}

function tableOf(cubes: string[], inputs: number): string {
  const table = new Uint8Array(2 ** inputs)
  for (const cube of cubes) {
    const maskOf = (digit: string): number =>
      [...cube].reduce((mask, own, i) => mask | (Number(own === digit) << i), 0)
    const [ones, zeros] = [maskOf('1'), maskOf('0')]
    for (let row = 0; row < table.length; row++) if ((row & (ones | zeros)) === ones) table[row] = 1
  }
  return table.join('')
}
