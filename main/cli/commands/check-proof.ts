import { describeFault } from '@engine/fault'
import { counted } from '@engine/words'
import { ask } from '../ask'
import { readOperand, readSource } from '../input'
import { READING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'

export const checkProof: Subcommand = {
  usage: 'check-proof <cnf> <proof>',
  summary: 'check a DRAT or LRAT proof that there is no solution',
  options: [...READING, 'timeout', 'json'],

  async run([path, proofPath], options) {
    const proof = await readOperand(proofPath)
    const verdict = await ask('checkProof', { source: await readSource(path, options), proof }, options)
    if (verdict?.status === 'verified') {
      return report(options, verdict, `Verified: ${counted(verdict.lemmas, 'lemma')} checked.`)
    }
    if (verdict?.status !== 'rejected') return reportUndecided(options)
    const fault = describeFault({ file: proof.name, line: verdict.line, message: verdict.reason })
    return report(options, verdict, `Rejected: ${fault}`)
  },
}
