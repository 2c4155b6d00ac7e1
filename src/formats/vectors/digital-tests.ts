// The test cases inside a file of Digital: a line of names, then rows of values, which loops may generate.
import { sheetOf } from '../../circuit/drawing/drawing'
import { rest } from '../../circuit/drawing/parts/kinds/wiring'
import { ABSENT, FLOATING, TICK, type VectorRow, type Vectors } from '../../circuit/marking/vectors'
import { InputError, type Warn } from '../../fault'
import { formatNumber } from '../../words'
import { entriesOf } from '../drawn/digital-element'
import { readDigital } from '../drawn/digital-reader'
import { bigNumberAt, childOf, childrenOf, readXml, type XmlElement } from '../drawn/xml'
import type { SourceFile } from '../file'
import { Tokens, type Variables } from './digital-expressions'

/** Rows, and turns of loops. */
const MAX_STEPS = 200_000
const MAX_BITS = 64n
const UNSUPPORTED = ['declare', 'init', 'memory', 'program', 'resetRandom']

type Statement = (variables: Variables) => void

/** Test cases that are switched off are left out. */
export function readDigitalTests(file: SourceFile, warn: Warn): Vectors {
  const parts = childrenOf(childOf(readXml(file, 'circuit'), 'visualElements'), 'visualElement')
  const ofType = (...types: string[]): XmlElement[] =>
    parts.filter((part) => types.includes(childOf(part, 'elementName')?.text ?? ''))
  const ports = ofType('In', 'Out', 'Clock')
  const cases = ofType('Testcase').flatMap((part) => {
    const data = childOf(valueOf(part, 'Testdata'), 'dataString')
    if (data?.text.trim() && valueOf(part, 'enabled')?.text !== 'false') {
      const { names, rows } = readCase(data.text, data.line)
      return { names: names.map((name) => labelFor(name, ports)), rows }
    }
    warn({
      file: file.name,
      line: part.line,
      message: 'a test case that is empty or switched off is left out',
    })
    return []
  })
  if (cases.every(({ rows }) => rows.length === 0)) throw new InputError('there is no test case in this file')
  const columns = [...new Set(cases.flatMap(({ names }) => names))]
  const runs = cases.map(({ names, rows }) =>
    rows.map(({ line, cells }) => ({
      line,
      cells: columns.map((name) => cells[names.indexOf(name)] ?? ABSENT),
    })),
  )
  return {
    file: file.name,
    columns,
    runs,
    isFromDigital: true,
    resting: [...ofType('In').flatMap(restingOf), ...controlsAtOne(file)],
  }
}

const valueOf = (part: XmlElement, key: string): XmlElement | undefined =>
  entriesOf(childOf(part, 'elementAttributes')).get(key)

/** A column such as `/7` means the port with that pin number. */
function labelFor(column: string, ports: XmlElement[]): string {
  const port = ports.findLast((part) => `/${valueOf(part, 'pinNumber')?.text.trim()}` === column)
  return (port && valueOf(port, 'Label')?.text.trim()) ?? column
}

/** A button or switch may have no label, so it goes by the name that it gets when the circuit is read. */
function controlsAtOne(file: SourceFile): NonNullable<Vectors['resting']> {
  const drawing = readDigital(file, [])
  const controls = sheetOf(drawing, drawing.main)?.parts.filter((part) => rest.of(part) === '1') ?? []
  return controls.map(({ label = '' }) => ({ name: label, value: '1' }))
}

/** Early versions wrote an input's default as a plain number. */
function restingOf(input: XmlElement): NonNullable<Vectors['resting']> {
  const name = valueOf(input, 'Label')?.text.trim()
  const text = valueOf(input, 'InDefault')?.attributes.v ?? valueOf(input, 'Default')?.text
  return name && text ? [{ name, value: bigNumberAt(input, text, 64) }] : []
}

function readCase(text: string, firstLine: number): { names: string[]; rows: VectorRow[] } {
  const lines = text.split('\n').map((line) => line.replace(/#.*/, '').trim())
  const start = Math.max(lines.findIndex(Boolean), 0)
  const names = lines[start].split(/\s+/).filter(Boolean)
  const tokens = new Tokens(lines.slice(start + 1).join('\n'), firstLine + start + 1)
  const rows: VectorRow[] = []
  let steps = 0

  function step(line: number): void {
    if (++steps > MAX_STEPS)
      throw tokens.error(`more than the limit of ${formatNumber(MAX_STEPS)} rows`, line)
  }

  function readCells(): (variables: Variables) => string[] {
    if (tokens.takes('bits')) {
      tokens.expect('(')
      const count = tokens.expression()(new Map())
      if (count < 1n || count > MAX_BITS) throw tokens.error(`"bits" takes from 1 to ${MAX_BITS} bits`)
      tokens.expect(',')
      const value = tokens.expression()
      tokens.expect(')')
      return (variables) => [
        ...BigInt.asUintN(Number(count), value(variables)).toString(2).padStart(Number(count), '0'),
      ]
    }
    if (tokens.peek() === '(') {
      const value = readBracket()
      return (variables) => [String(value(variables))]
    }
    const word = tokens.next().toLowerCase()
    const cell = ['x', TICK, FLOATING].includes(word) ? word : String(tokens.number(word))
    return () => [cell]
  }

  function readBracket(): (variables: Variables) => bigint {
    tokens.expect('(')
    const value = tokens.expression()
    tokens.expect(')')
    return value
  }

  function readRow(): Statement {
    const { line } = tokens
    const pieces: ReturnType<typeof readCells>[] = []
    while (tokens.peek().trim() !== '') pieces.push(readCells())
    return (variables) => {
      const cells = pieces.flatMap((piece) => piece(variables))
      if (cells.length !== names.length)
        throw tokens.error(`this row has ${cells.length} values, not ${names.length}`, line)
      step(line)
      rows.push({ line, cells })
    }
  }

  /** What a loop sets is its own, and ends with it. */
  function counting(name: string, count: bigint, line: number, body: Statement): Statement {
    return (outer) => {
      const variables = new Map(outer)
      for (let turn = 0n; turn < count; turn++) {
        step(line)
        body(variables.set(name, turn))
      }
    }
  }

  function readStatement(): Statement {
    const { line } = tokens
    if (UNSUPPORTED.includes(tokens.peek())) throw tokens.error(`"${tokens.peek()}" is not supported`)
    if (tokens.takes('repeat')) return counting('n', readBracket()(new Map()), line, readRow())
    if (tokens.takes('let')) {
      const name = tokens.next()
      tokens.expect('=')
      const value = tokens.expression()
      tokens.expect(';')
      return (variables) => void variables.set(name, value(variables))
    }
    if (tokens.takes('loop')) {
      tokens.expect('(')
      const name = tokens.next()
      tokens.expect(',')
      const count = tokens.expression()(new Map())
      tokens.expect(')')
      return counting(name, count, line, readBlock('loop'))
    }
    if (!tokens.takes('while')) return readRow()
    const [condition, body] = [readBracket(), readBlock('while')]
    return (variables) => {
      for (; condition(variables) !== 0n; step(line)) body(variables)
    }
  }

  function readBlock(kind?: string): Statement {
    const statements: Statement[] = []
    while (tokens.peek() !== '' && !(kind && tokens.peek() === 'end')) {
      if (!tokens.takes('\n')) statements.push(tokens.nested(readStatement))
    }
    for (const word of kind ? ['end', kind] : []) tokens.expect(word)
    return (variables) => statements.forEach((statement) => statement(variables))
  }

  readBlock()(new Map())
  return { names, rows }
}
