import { InputError, type Fault, type Warn } from '../../fault'
import { forms, type Puzzle } from '../../puzzles/forms'
import { folded } from '../../puzzles/spellings'
import type { SourceFile } from '../file'
import { importAsNew } from './import-parts'
import { isTableKind } from './kinds'
import { proposeNew, type Part } from './parts'
import { obstacleIn } from './read-table'
import { quoted } from './sheet'
import { readSheets } from './sheet-file'

/** A whole puzzle from a table or a workbook, with nobody to ask. So whatever is unclear is refused. */
export async function readPuzzleSheet(file: SourceFile, warn: Warn): Promise<Puzzle> {
  const { parts, doubt } = proposeNew(await readSheets(file))
  const imported = importAsNew(parts, true)
  if (!imported) refuse(doubt as Fault)
  const placed = (fault: Fault, { sheet, kind }: Part): Fault => ({
    ...fault,
    file: file.name,
    message:
      kind && sheet.separator === undefined && parts.length > 1
        ? `in the sheet ${quoted(sheet.name)}, ${fault.message}`
        : fault.message,
  })
  imported.steps.forEach(({ reading }, i) => {
    const obstacle = obstacleIn(reading)
    if (obstacle) refuse(placed(obstacle, parts[i]))
  })

  const kinds = parts.flatMap(({ kind }) => (isTableKind(kind) ? kind : []))
  if (kinds.length > 0 && !kinds.some(({ table }) => table.standsAlone)) {
    const { title, tables } = forms[kinds[0].form]
    refuse({
      message: `this holds ${folded(kinds[0].title)}, but a ${folded(title)} needs ${folded(tables[0].title)} too; import it into one in the window`,
    })
  }
  imported.steps.forEach(({ reading }, i) =>
    reading.remarks.forEach((remark) => warn(placed(remark, parts[i]))),
  )
  if (
    kinds.length > 0 &&
    kinds.every(({ isCalendar }) => isCalendar) &&
    !imported.steps.some(({ reading }) => reading.period)
  )
    warn({
      file: file.name,
      message: `this is a list of days away, so the only ${folded(kinds[0].table.title)} are those in it`,
    })
  return imported.puzzle
}

function refuse({ message, ...place }: Fault): never {
  throw new InputError(message, place)
}
