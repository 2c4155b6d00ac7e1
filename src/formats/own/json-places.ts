// `JSON.parse` reads quickly but says nothing dependable about places, so errors are located here.
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import { InputError } from '../../fault'

/** The first syntax error in a text that `JSON.parse` refused. */
export function findJsonError(text: string): { offset: number; message: string } {
  const errors: ParseError[] = []
  treeOf(text, errors)
  if (errors.length === 0) return { offset: 0, message: 'it is nested too deeply' }
  const message = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&')
  return { offset: errors[0].offset, message: message.toLowerCase() }
}

/** The offset of the value at `path` or, if that is missing, of the nearest value around it. */
export function locateInJson(text: string, path: readonly PropertyKey[]): number {
  let node = treeOf(text, [])
  for (const key of path) {
    const child = node && findNodeAtLocation(node, [typeof key === 'number' ? key : String(key)])
    if (!child) break
    node = child
  }
  return node?.offset ?? 0
}

/** Each field that repeats one of its object, which `JSON.parse` then forgets. */
export function findRepeatedKeys(text: string): { key: string; line: number }[] {
  const repeated: { key: string; line: number }[] = []
  const objects: Set<string>[] = []
  try {
    visit(text, {
      onObjectBegin: () => void objects.push(new Set()),
      onObjectEnd: () => void objects.pop(),
      onObjectProperty(key, _offset, _length, line) {
        const keys = objects[objects.length - 1]
        if (keys.has(key)) repeated.push({ key, line: line + 1 })
        keys.add(key)
      },
    })
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('this is nested too deeply', { line: 1 })
    throw error
  }
  return repeated
}

function treeOf(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true })
  } catch (error) {
    if (error instanceof RangeError) return undefined // The parser recurses, and ran out of stack.
    throw error
  }
}
