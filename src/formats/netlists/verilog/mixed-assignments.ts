import type { Warn } from '../../../fault'
import { lineAt, placeIn, type Project } from './project'

const CLOCKED_BLOCK =
  /\balways\w*\s*@\s*\(\s*(?:pos|neg)edge\b[^]*?(?=\b(?:always\w*|initial|function|task)\b|$)/g
const LOOP_HEAD = /\bfor\s*\([^;]*;[^;]*;/g
const STATEMENT = /(?:[;):]|\b(?:begin|else|end)\b)\s*([a-zA-Z_]\w*)\s*(?:\[[^\]]*\]\s*)*(<?=)(?!=)/g

/** Yosys takes a register that is assigned to in both ways without a word, but not always as a simulator does. */
export function remarkOnMixedAssignments(project: Project, warn: Warn): void {
  for (const [{ start, end }, file] of project.used) {
    for (const { 0: block, index } of file.code.slice(start, end).matchAll(CLOCKED_BLOCK)) {
      const statements = [...block.replace(LOOP_HEAD, '').matchAll(STATEMENT)]
      const delayed = new Set(statements.flatMap(([, name, sign]) => (sign === '<=' ? name : [])))
      const [, mixed] = statements.find(([, name, sign]) => sign === '=' && delayed.has(name)) ?? []
      if (mixed === undefined) continue
      warn({
        ...placeIn(project, file, lineAt(file, start + index)),
        message: `this block assigns to ${mixed} with both = and <=, which a simulator may read otherwise; use <= alone`,
      })
    }
  }
}
