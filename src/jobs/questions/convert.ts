import { inFileLater, InputError, type Warn } from '../../fault'
import { isOf, type FileType } from '../../formats/file-type'
import { extensionsOf, fileTypes } from '../../formats/file-types'
import { asDrawing, asNetlist } from '../../problems/circuit/convert-circuit'
import { clausesToWrite } from '../../problems/clauses-to-write'
import { loadPuzzle } from '../../problems/constraints/puzzle-constraints'
import { loadProblem } from '../../problems/load-problem'
import type { Source } from '../../problems/source'
import { typeOf } from '../../problems/type-of'
import { listed } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'

type Writable = Required<
  Extract<FileType, { family: 'clauses' | 'logic' | 'puzzle' | 'minizinc' | 'drawing' | 'netlist' }>
>

const writable = fileTypes.filter((type): type is Writable => 'writer' in type)

/** A file as another type, named by its extension. */
export const job = defineJob(async ({ source, to, drawsFromZero }: Inputs['convert'], context) => {
  const target = writable.find(({ extension }) => extension === to)
  if (!target)
    throw new InputError(`".${to}" cannot be written; choose ${listed(extensionsOf(writable), 'or')}`)
  return {
    content: await inFileLater(source.file.name, () => written(source, target, context, drawsFromZero)),
  }
})

async function written(
  source: Source,
  target: Writable,
  context: JobContext,
  drawsFromZero?: boolean,
): Promise<string | Uint8Array> {
  const warn: Warn = (remark) => context.warn({ file: source.file.name, ...remark })
  switch (target.family) {
    case 'netlist': {
      const netlist = await asNetlist(source, { ...context, warn })
      const content = (await target.writer())(netlist, warn)
      if (netlist.finerBecause !== undefined || netlist.lapses) {
        const { checkExport } = await import('../../problems/circuit/check-export')
        await checkExport(netlist, target.extension, content, { ...context, warn })
      }
      return content
    }
    case 'drawing':
      return (await target.writer())(await asDrawing(source, { ...context, warn }, drawsFromZero), warn)
    case 'clauses':
      return (await target.writer())(await clausesToWrite(source, context), warn)
    case 'logic':
      return (await target.writer())((await loadProblem(source, context)).encode().cnf, warn)
    case 'puzzle':
    case 'minizinc': {
      const type = typeOf(source)
      if (!isOf(type, 'puzzle')) throw new InputError(`only a puzzle can be written as .${target.extension}`)
      return (await target.writer())(await loadPuzzle(source, type, warn), warn)
    }
  }
}
