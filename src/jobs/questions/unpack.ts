import { unpackXz } from '../../formats/xz'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** What an xz file holds, for a window that has read the file itself and may not run WebAssembly. */
export const job = defineJob(async ({ name, content }: Inputs['unpack']) => ({
  content: await unpackXz(name, content),
}))
