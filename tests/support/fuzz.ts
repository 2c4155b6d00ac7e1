import { InputError } from '@engine/fault'
import fc from 'fast-check'

const AWKWARD = [...'\n\t ()[]{}<>"\'\\/-=,;:.%#&|!0\0é', '-1', '99999999999999999999', '1e9', '__proto__']

const edit = fc.record({
  at: fc.nat(),
  remove: fc.oneof(fc.nat(3), fc.nat(200)),
  /** A piece of text to put there, or the offset of a piece of the sample. */
  insert: fc.oneof(fc.constant(''), fc.constantFrom(...AWKWARD), fc.nat()),
})

/**
 * Damages good files in many small ways. The reader has to give a result or an `InputError` with a
 * place. FUZZ_RUNS sets the length of a long run.
 */
export async function fuzz(
  samples: (string | Uint8Array)[],
  read: (content: Uint8Array) => unknown,
  runs = 300,
) {
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (sample, edits) => {
      let bytes = Buffer.from(sample)
      for (const { at, remove, insert } of edits) {
        const wrap = (offset: number) => offset % (bytes.length + 1)
        const piece =
          typeof insert === 'string' ? Buffer.from(insert) : bytes.subarray(wrap(insert)).subarray(0, 40)
        bytes = Buffer.concat([bytes.subarray(0, wrap(at)), piece, bytes.subarray(wrap(at) + remove)])
      }
      try {
        await read(new Uint8Array(bytes))
      } catch (error) {
        if (error instanceof InputError && Object.values(error.place).some(Boolean)) return
        throw new Error(`${error}\nwhile reading:\n${bytes}`, { cause: error })
      }
    },
  )
  await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? runs) })
}
