import { signalsInUse, withoutClock } from '../../circuit/clocking'
import { lookUp, MAX_LOOKUP_INPUTS } from '../../circuit/lookup'
import type { Netlist, Signal, Trigger } from '../../circuit/netlist'
import { modelled } from '../../circuit/timing/model'
import { InputError, type Warn } from '../../fault'
import { stemOf, type SourceFile } from '../file'
import { Ledger } from '../ledger'
import { readText } from '../text'
import { parseModels, type Model, type Statement } from './blif-syntax'
import { checkUnfolding, LocatedBuilder, NamedNets, NoSuchCircuit } from './named-nets'
import type { Surroundings } from './surroundings'
import { YosysCells } from './yosys-cells'

/** Areas, delays, loads, and the names and notes of cells, which say nothing about the logic. */
const ANNOTATIONS =
  /^\.(area|delay|wire|wire_load_slope|(default_)?(input_arrival|input_drive|output_required|output_load|max_input_load)|and_gate_delay|cname|attr)$/

/** Why each of these is left out. */
const LEFT_OUT = new Map([
  ['.cycle', 'each step is one tick of the one clock'],
  ['.clock_event', 'each step is one tick of the one clock'],
  ['.param', 'a model has no parameters'],
])

/** Reads BLIF. The first model is the circuit, unless another is asked for. */
export function readBlif(
  file: SourceFile,
  warn: Warn,
  circuit?: string,
  surroundings?: Surroundings,
): Netlist {
  const models = parseModels(readText(file), stemOf(file.name))
  const modelNamed = (name: string): Model | undefined => models.find((model) => model.name === name)
  const top = circuit === undefined ? models[0] : modelNamed(circuit)
  if (!top && circuit !== undefined)
    throw new NoSuchCircuit(`there is no model called "${circuit}"`, { line: 1 })
  if (!top) throw new InputError('there is no model in this file', { line: 1 })
  checkUnfolding(top.name, (name) =>
    statementsOf(modelNamed(name), '.subckt').map(({ words, line }) => ({ module: words[0], line })),
  )
  const builder = new LocatedBuilder(stemOf(file.name))
  const cells = new YosysCells(builder)

  const declaredClocks = new Map<string, Signal>()
  const ledgers = new Map<Model, Ledger<Statement>>()

  function addModel(model: Model, nets: NamedNets, prefix: string): void {
    const ledger =
      ledgers.get(model) ??
      new Ledger(model.statements, ({ keyword, line }) => ({ name: keyword, line }), warn)
    ledgers.set(model, ledger)
    for (const statement of model.statements) {
      const { line, keyword, words } = statement
      if (keyword === '.names') addCover(builder, nets, statement)
      else if (keyword === '.conn' && words.length === 2)
        nets.define(words[1], line, 'buffer', [nets.use(words[0], line)])
      else if (keyword === '.latch') addLatch(statement, nets, prefix)
      else if (['.subckt', '.gate'].includes(keyword) && words[0]?.startsWith('$') && !modelNamed(words[0]))
        addCell(statement, nets, prefix)
      else if (keyword === '.subckt') addInstance(statement, nets, `${prefix}${words[0]}@${line}/`)
      else if (!['.inputs', '.outputs', '.clock'].includes(keyword) && !isAnnotation(statement)) continue
      ledger.use(statement)
    }
    for (const statement of ledger.unsettled) {
      const why =
        statement.keyword === '.attr' ? 'only .latch gives a start value' : LEFT_OUT.get(statement.keyword)
      if (why) ledger.leaveOut(statement, why)
      else ledger.refuse(statement, 'is not supported; only .names, .latch and .subckt are')
    }
  }

  function addLatch({ line, words }: Statement, nets: NamedNets, prefix: string): void {
    const start = words.length % 2 === 1 ? words[words.length - 1] : '3'
    if (words.length < 2 || words.length > 5 || !/^[0-3]$/.test(start))
      throw new InputError('expected .latch INPUT OUTPUT [TYPE CLOCK] [0, 1, 2 or 3]', { line })
    if (words.length >= 4 && !['re', 'fe', 'ah', 'al'].includes(words[2]))
      throw new InputError(`a latch of type "${words[2]}" is not modelled`, { line })
    const isControlled = words.length >= 4 && words[3] !== 'NIL'
    if (words.length >= 4 && words[2] !== 're' && !isControlled)
      throw new InputError(`a latch of type "${words[2]}" needs its clock`, { line })
    let trigger: Trigger | undefined
    if (isControlled) {
      // A model that is used may name a clock of the first one without having it as an input.
      const isPassed = prefix !== '' && nets.has(words[3])
      const control = (!isPassed && declaredClocks.get(words[3])) || nets.use(words[3], line)
      const active = ['fe', 'al'].includes(words[2]) ? builder.not(control) : control
      trigger = words[2].startsWith('a') ? { during: active } : { rising: active }
    }
    const reset = start === '0' ? 0 : start === '1' ? 1 : undefined
    const [next, name] = [nets.use(words[0], line), prefix + words[1]]
    builder.origin = { id: name, label: name }
    nets.define(words[1], line, 'buffer', [builder.latch(name, next, reset, trigger)])
  }

  function addCell(
    { line, words: [type, ...connections] }: Statement,
    nets: NamedNets,
    prefix: string,
  ): void {
    const unused = new Map(connections.map((word) => word.split(/=(.*)/, 2) as [string, string | undefined]))
    const netAt = new Map(unused)
    function take(pin: string): string {
      const net = netAt.get(pin)
      if (!net) throw new InputError(`the pin ${pin} of ${type} is not connected`, { line })
      unused.delete(pin)
      return net
    }
    const target = /^\$_/.test(type) ? take(netAt.has('Q') ? 'Q' : 'Y') : ''
    const pin = (name: string): Signal => nets.use(take(name), line)
    const output = cells.add(type, { pin, name: prefix + target, place: { line } })
    if (output === undefined)
      throw new InputError(`${type} is not one of Yosys's one-bit cells; run "techmap" before writing`, {
        line,
      })
    for (const name of unused.keys()) throw new InputError(`${type} has no pin ${name}`, { line })
    nets.define(target, line, 'buffer', [output])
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
      const [, formal, actual] = /^([^=]*)=(.*)$/.exec(connection) ?? []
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
  const inputs = new Set(statementsOf(top, '.inputs').flatMap(({ words }) => words))
  for (const { line, words } of statementsOf(top, '.clock')) {
    for (const name of words.filter((word) => !declaredClocks.has(word))) {
      if (!inputs.has(name)) nets.define(name, line, 'buffer', builder.input(name))
      declaredClocks.set(name, nets.use(name, line))
    }
  }
  for (const { line, words } of statementsOf(top, '.outputs'))
    for (const name of words) builder.output(name, [nets.use(name, line)])
  addModel(top, nets, '')
  for (const { name, line } of circuit === undefined ? models.filter((model) => !ledgers.has(model)) : [])
    warn({
      line,
      message: `the model ${name} is left out: the first one, ${top.name}, does not use it; --circuit chooses it`,
    })

  const netlist = modelled(cells.draft(warn, () => surroundings?.shouldStop() ?? false))
  if (netlist.finerBecause !== undefined) return netlist
  // Latches that name no clock tick on the declared one, which is then no input either.
  const idle = netlist.inputs.filter(({ name }) => declaredClocks.has(name) && !inputs.has(name))
  const used = idle.length > 0 ? signalsInUse(netlist) : undefined
  const data = idle.find(({ bits }) => used?.has(bits[0]))
  if (data)
    throw new InputError(`the clock ${data.name} is used as data, which the one-clock model does not cover`, {
      line: statementsOf(top, '.clock')[0].line,
    })
  return idle.reduce((rest, { bits }) => withoutClock(rest, bits[0]), netlist)
}

const isAnnotation = ({ keyword, words }: Statement): boolean =>
  ANNOTATIONS.test(keyword) && !(keyword === '.attr' && words[0] === 'init')

const statementsOf = (model: Model | undefined, wanted: string): Statement[] =>
  model?.statements.filter(({ keyword }) => keyword === wanted) ?? []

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
