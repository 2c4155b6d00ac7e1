// The marking of a user's own expression, in words.
import {
  describeRow,
  describeSize,
  formTitles,
  judge,
  readWorking,
  twoLevelOf,
  type Cube,
  type Form,
} from '@engine/window/analysis'
import { notationOf, printFormula, type Formula } from '@engine/window/logic'
import { counted, toFault } from '@engine/window/words'
import { asSentence, type Verdict } from '../results/verdict'
import type { Subject } from './subject'

export interface Marked {
  verdict: Verdict
  /** The expression as it was read. */
  reading?: string
  wrongRows?: number[]
  /** Its terms, if it is a sum of products or a product of sums. */
  groups?: { form: Form; cubes: Cube[] }
}

export function mark(text: string, { inputs, output, form }: Subject): Marked {
  if (text.trim() === '')
    return {
      verdict: {
        tone: 'plain',
        text: `Type your own expression for ${output.name}`,
        detail: 'You will learn whether it is right, and whether it is minimal.',
      },
    }
  let steps: Formula[]
  try {
    steps = readWorking(text, inputs)
  } catch (error) {
    return {
      verdict: {
        tone: 'plain',
        text: 'This cannot be read yet',
        detail: `${asSentence(toFault(error).message)}.`,
      },
    }
  }
  const notation = /[&|!~∧∨¬\\]/.test(text) ? notationOf(text) : 'algebra'
  const print = (part: Formula): string => printFormula(part, notation, { known: inputs })
  // A working is marked by its first wrong step, or else by its last.
  const judgements = steps.map((step) => judge(step, inputs, output, form))
  const place = judgements.findIndex(({ kind }, i) => kind === 'wrong' || i === steps.length - 1)
  const [formula, judgement] = [steps[place], judgements[place]]
  const verdict = verdictOn(judgement, { inputs, output }, print)
  if (steps.length > 1) verdict.text += `, at step ${place + 1} of ${steps.length}`
  const written = twoLevelOf(formula, inputs, form)
  return {
    groups: written && { form: written.form, cubes: written.cubes.flatMap((cube) => cube ?? []) },
    verdict,
    reading: print(formula),
    wrongRows: judgement.kind === 'wrong' ? judgement.rows : undefined,
  }
}

function verdictOn(
  judgement: ReturnType<typeof judge>,
  { inputs, output }: Pick<Subject, 'inputs' | 'output'>,
  print: (formula: Formula) => string,
): Verdict {
  if (judgement.kind === 'wrong') {
    const [row] = judgement.rows
    const wanted = output.values[row]
    return {
      tone: 'bad',
      text: `Wrong in ${counted(judgement.rows.length, 'row')}`,
      detail: `In row ${row}, where ${describeRow(inputs, row)}, yours is ${1 - wanted} but ${output.name} is ${wanted}.`,
    }
  }
  if (judgement.kind === 'not two-level')
    return {
      tone: 'good',
      text: 'Right, in another form',
      detail: 'To learn whether it is minimal, write it as a sum of products or a product of sums.',
    }
  const own = `Your ${formTitles[judgement.form]} has ${describeSize(judgement.size)}.`
  if (judgement.kind !== 'not minimal')
    return judgement.kind === 'minimal'
      ? { tone: 'good', text: 'Right, and minimal', detail: `${own} None is smaller.` }
      : {
          tone: 'good',
          text: 'Right',
          detail: `${own} No smaller one was found, but it is not proved minimal.`,
        }
  const { best, slack } = judgement
  return {
    tone: 'good',
    text: 'Right, but not minimal',
    detail: `${own} It can be done with ${describeSize(best)}.`,
    advice: slack
      ? `The term ${print(slack.term)} ${slack.input ? `can do without ${slack.input}` : 'is not needed'}.`
      : 'No term can be shortened or left out, so try other groups.',
  }
}
