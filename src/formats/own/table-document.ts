// A truth table that is a document by itself: `a b | y`, and then the rows.
import type { TruthTable } from '../../circuit/settings'
import { readTable, writeTable } from '../../circuit/table-text'
import { inFile } from '../../fault'
import type { SourceFile } from '../file'
import { readText } from '../text'

export const readTableDocument = (file: SourceFile): TruthTable =>
  inFile(file.name, () => readTable(readText(file)))

export const writeTableDocument = (table: TruthTable): string => `${writeTable(table)}\n`
