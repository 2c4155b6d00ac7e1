import { Option } from 'commander'
import {
  coveredValue,
  forms,
  formTitles,
  patternOf,
  sizeOf,
  type Form,
  type Size,
} from '@engine/circuit/analysis/cube'
import { cubesOf, isProvedMinimal, type MinimisedOutput } from '@engine/circuit/analysis/minimal-forms'
import { dontCarePrimesOf } from '@engine/circuit/analysis/primes'
import { writeRowList } from '@engine/circuit/analysis/row-lists'
import { describeForms, printCubes, printTerm } from '@engine/circuit/analysis/words'
import { InputError } from '@engine/fault'
import { notations, type Notation } from '@engine/formula/notation'
import { ask } from '../ask'
import { readSource } from '../input'
import { SEARCHING, wholeNumber } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'

const USUAL_LIMIT = 1000

interface OwnOptions {
  expression?: string
  all?: boolean
  limit?: number
  primes?: boolean
  notation: Notation
}

interface FormSummary extends Size {
  rows: string
  formulas: string[]
  proved: boolean
  complete: boolean
  primes: { term: string; cube: string; essential: boolean }[]
}

export const minimise: Subcommand<OwnOptions> = {
  usage: 'minimise [file]',
  alias: 'minimize',
  summary: 'the smallest sum of products and product of sums',
  options: ['circuit', 'format', 'root', ...SEARCHING],
  ownOptions: [
    new Option(
      '-e, --expression <text>',
      'a formula or a list such as "m(1,3,7) + d(5)", in place of a file',
    ),
    new Option('--all', 'print the forms that are equally small too'),
    new Option('--limit <n>', `at most this many of them (default: ${USUAL_LIMIT})`).argParser(
      wholeNumber(1),
    ),
    new Option('--primes', 'print the prime implicants and implicates'),
    new Option('--notation <name>', 'how formulas are written').choices(notations).default('algebra'),
  ],

  async run([path], options) {
    const { expression, all, limit = all ? USUAL_LIMIT : 1, notation } = options
    if ((path === undefined) === (expression === undefined))
      throw new InputError('give either a file or --expression')
    const source =
      expression === undefined
        ? await readSource(path, options)
        : { file: { name: 'expression', content: expression }, format: 'logic' }
    const result = await ask('minimise', { source, limit }, options)
    if (!result) return reportUndecided(options)
    const { inputs } = result

    function summaryOf(output: MinimisedOutput, form: Form): FormSummary {
      const found = output[form]
      return {
        rows: writeRowList(output.values, form),
        formulas: found.covers.map((_, cover) => printCubes(cubesOf(found, cover), form, inputs, notation)),
        ...sizeOf(cubesOf(found)),
        proved: isProvedMinimal(found),
        complete: found.isEveryCover,
        primes: found.primes.map((prime) => ({
          term: printTerm(prime, form, inputs, notation),
          cube: patternOf(prime, inputs.length),
          essential: prime.isEssential,
        })),
      }
    }

    function linesOf(output: MinimisedOutput, form: Form, summary: FormSummary): string[] {
      const { formulas, complete, primes } = summary
      const terms = primes.map(({ term, essential }) => (essential ? `${term} (essential)` : term))
      const leftOut = (options.primes ? dontCarePrimesOf(output.values, coveredValue(form)) : []).map(
        (cube) => printTerm(cube, form, inputs, notation),
      )
      return [
        `${output.name} as a ${formTitles[form]}, ${describeForms(output[form])}`,
        ...formulas.map((formula) => `  ${output.name} = ${formula}`),
        ...(limit > 1 && !complete ? ['  Others may be as small.'] : []),
        ...(options.primes ? [`  Primes: ${terms.join(', ') || 'none'}`] : []),
        ...(leftOut.length > 0 ? [`  Left out, for covering only don't-cares: ${leftOut.join(', ')}`] : []),
      ]
    }

    const isProved = result.outputs.every((output) => forms.every((form) => isProvedMinimal(output[form])))
    const outputs = result.outputs.map((output) => ({
      name: output.name,
      sum: summaryOf(output, 'sum'),
      product: summaryOf(output, 'product'),
    }))
    const lines = result.outputs.flatMap((output, place) =>
      forms.flatMap((form) => linesOf(output, form, outputs[place][form])),
    )
    return report(options, { status: isProved ? 'optimal' : 'unknown', inputs, outputs }, lines.join('\n'))
  },
}
