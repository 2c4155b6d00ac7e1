import { inFileLater, InputError } from '../../fault'
import { isOf, type FileType } from '../../formats/file-type'
import type { Purpose } from '../../formats/purpose'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import type { Constraints } from './constraints'

export function loadConstraints(
  source: Source,
  type: FileType | undefined,
  context: LoadContext,
  purpose?: Purpose,
): Promise<Constraints> {
  return inFileLater(source.file.name, async () => {
    if (isOf(type, 'puzzle'))
      return (await import('./puzzle-constraints')).puzzleConstraints(source, type, context.warn)
    if (isOf(type, 'minizinc'))
      return (await import('./minizinc-constraints')).miniZincConstraints(source, context, purpose)
    if (isOf(type, 'flatzinc'))
      return (await import('./flatzinc-constraints')).flatZincConstraints(source, context, purpose)
    if (isOf(type, 'maxsat'))
      return (await import('./maxsat-constraints')).maxSatConstraints(source, context.warn, purpose)
    throw new InputError('this question needs a puzzle or a model')
  })
}
