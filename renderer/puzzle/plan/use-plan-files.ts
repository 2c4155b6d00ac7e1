// A plan from elsewhere takes the place of the kept one, as one step of undo.
import type { SourceFile } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { keepPlan } from '@engine/window/plans'
import { describeFault, InputError } from '@engine/window/words'
import { host } from '../../shell/host'
import { ask } from '../../shell/jobs'
import { useWorkspace } from '../../shell/workspace'
import type { PuzzleContext } from '../context'

export interface PlanFiles {
  open(): unknown
  paste(text: string): unknown
}

export function usePlanFiles(
  source: () => Source,
  apply: PuzzleContext['apply'],
  onTaken: () => void,
): PlanFiles {
  const workspace = useWorkspace()

  async function take(from: SourceFile): Promise<void> {
    const remarks: string[] = []
    const asked = source()
    const reading = ask('readPlan', { source: asked, from }, ({ warnings }) =>
      remarks.push(...warnings.map(describeFault)),
    )
    const { plan } = await workspace.busyWith('Reading the plan', reading)
    if (source().file.content !== asked.file.content)
      throw new InputError('the puzzle changed while the plan was read; try again')
    apply((puzzle) => {
      const kept = keepPlan(puzzle, plan.values)
      return { ...kept, notes: [`The plan is now that of ${from.name}.`, ...remarks, ...kept.notes] }
    })
    onTaken()
  }

  async function choose(): Promise<void> {
    const [chosen] = await host.chooseFiles()
    if (chosen && 'fault' in chosen) workspace.notify(chosen.fault)
    else if (chosen) await take({ name: chosen.name, content: chosen.content })
  }

  return {
    open: () => workspace.attempt(choose),
    paste: (content) => workspace.attempt(() => take({ name: 'the pasted cells', content })),
  }
}
