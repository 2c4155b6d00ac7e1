import { expect, test } from 'vitest'
import type { Fault } from '@engine/fault'
import { accountFor, type Ledger } from '@engine/formats/ledger'

function read(settle: (ledger: Ledger<string>) => void) {
  const remarks: Fault[] = []
  const mention = (column: string) => ({ name: `the column "${column}"`, line: 1 })
  accountFor(['Task', 'Notes'], mention, (remark) => remarks.push(remark), settle)
  return remarks
}

test('what is used passes in silence, and what is left out gets a remark', () => {
  const remarks = read((ledger) => {
    ledger.use('Task')
    ledger.leaveOut('Notes', 'a task has none')
  })
  expect(remarks).toEqual([{ line: 1, message: 'the column "Notes" is left out: a task has none' }])
})

test('what a reader forgets refuses the file', () => {
  expect(() => read((ledger) => ledger.use('Task'))).toThrow('the column "Notes" is not understood')
})
