// Sums in binary: every bit goes into the columns that its weight names, and full adders reduce each
// column to one bit. It is small for any weights, but propagates less than a sum in unary.
//
// Follows Eén and Sörensson, "Translating Pseudo-Boolean Constraints into SAT" (2006).
import { FALSE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { range } from '../domain'
import { Binary, digitsOf, type Integer } from './integer'
import { exact, type Linear } from './linear'

export function binarySum(gates: Gates, linear: Linear): Integer {
  const columns: Literal[][] = []
  let offset = BigInt(linear.constant)
  for (const [integer, weight] of linear.weights) {
    const spelling = integer.bits()
    offset += BigInt(weight) * BigInt(spelling.offset)
    spelling.bits.forEach((bit, place) => {
      if (bit === FALSE) return
      // -w·b is w·¬b - w.
      if (weight < 0) offset += BigInt(weight) << BigInt(place)
      digitsOf(Math.abs(weight)).forEach((digit, shift) => {
        if (digit) (columns[place + shift] ??= []).push(weight < 0 ? -bit : bit)
      })
    })
  }
  const bits: Literal[] = []
  for (let place = 0; place < columns.length; place++) {
    const column = columns[place] ?? []
    let next = 0
    while (column.length - next > 1) {
      const [a, b, c = FALSE] = column.slice(next, next + 3)
      next = Math.min(next + 3, column.length)
      column.push(gates.xor([a, b, c]))
      ;(columns[place + 1] ??= []).push(gates.majority(a, b, c))
    }
    bits.push(column[next] ?? FALSE)
  }
  const width = digitsOf(BigInt(linear.high) - offset).length
  for (const bit of bits.splice(width)) gates.clause([-bit])
  return new Binary(gates, range(linear.low, linear.high), { offset: exact(Number(offset)), bits })
}
