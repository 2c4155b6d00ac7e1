// `JSON.parse` reads quickly but says nothing dependable about places, so errors are located here.
import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'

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

function treeOf(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true })
  } catch (error) {
    if (error instanceof RangeError) return undefined // The parser recurses, and ran out of stack.
    throw error
  }
}
