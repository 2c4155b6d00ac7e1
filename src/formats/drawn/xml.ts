import { SaxesParser } from 'saxes'
import { InputError } from '../../fault'
import type { SourceFile } from '../file'
import { readText } from '../text'

const MAX_DEPTH = 200

export interface XmlElement {
  name: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  parent?: XmlElement
  text: string
  file: string
  line: number
}

/** The root element. The parser knows only XML's five built-in entities, and fetches nothing. */
export function readXml(file: SourceFile, rootName: string): XmlElement {
  const parser = new SaxesParser()
  const error = (message: string): InputError =>
    new InputError(message, { file: file.name, line: parser.line, column: parser.column })
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '', file: file.name, line: 1 }]
  const addText = (text: string): void => void (open[open.length - 1].text += text)
  parser.on('error', ({ message }) => {
    throw error(`this is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`)
  })
  parser.on('opentag', ({ name, attributes }) => {
    const parent = open[open.length - 1]
    const element = { name, attributes, children: [], parent, text: '', file: file.name, line: parser.line }
    parent.children.push(element)
    if (open.push(element) > MAX_DEPTH) throw error(`nested more than the limit of ${MAX_DEPTH} levels deep`)
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', addText)
  parser.on('cdata', addText)
  // Logisim writes control characters in labels as references, which XML 1.0 forbids.
  parser
    .write(
      readText(file)
        .trimStart()
        .replace(/&#([0-8]|1[124-9]|2\d|3[01]);/g, ' '),
    )
    .close()
  const [root] = open[0].children
  if (root.name !== rootName) throw errorAt(root, `expected <${rootName}>, not <${root.name}>`)
  return root
}

export const childrenOf = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? []

export const childOf = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenOf(element, name)[0]

export const errorAt = ({ file, line }: XmlElement, message: string): InputError =>
  new InputError(message, { file, line })

/** A whole number in a range, in decimal or after `0x`. */
export function numberAt(
  element: XmlElement,
  text: string | undefined,
  what: string,
  least: number,
  most: number,
): number {
  const value = text?.trim() ? Number(text) : NaN
  if (Number.isInteger(value) && value >= least && value <= most) return value
  throw errorAt(
    element,
    `${what} must be a whole number from ${least} to ${most}, not "${text?.slice(0, 24) ?? ''}"`,
  )
}

export function bigNumberAt(element: XmlElement, text: string, width: number): string {
  if (!/^(-?\d{1,30}|0x[\da-f]{1,20})$/i.test(text.trim()))
    throw errorAt(element, `"${text.slice(0, 24)}" is not a number`)
  return String(BigInt.asUintN(width, BigInt(text.trim())))
}
