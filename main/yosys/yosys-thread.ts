// Runs the WebAssembly build of Yosys, one script for each message, on files that exist only in memory.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { parentPort } from 'node:worker_threads'
import type * as YosysPackage from '@yowasp/yosys'
import type { YosysRun } from '@engine/formats/netlists/surroundings'

export interface YosysRequest {
  script: string
  files: Record<string, string>
  outputFile: string
}

const SCRIPT = 'script.ys'

/** The package is no part of the bundle. An installed app keeps it outside its archive, where Node can import it. */
const entry = createRequire(__filename)
  .resolve('@yowasp/yosys')
  .replace(/\.asar(?=[\\/])/, '.asar.unpacked')
const loading: Promise<typeof YosysPackage> = import(pathToFileURL(entry).href)

async function run({ script, files, outputFile }: YosysRequest): Promise<YosysRun> {
  const { runYosys, Exit } = await loading
  const said: Buffer[] = []
  const hear = (bytes: Uint8Array | null): void => void (bytes && said.push(Buffer.from(bytes)))
  const options = { stdout: hear, stderr: hear, decodeASCII: false }
  try {
    const written = await runYosys(['-Q', '-T', '-s', SCRIPT], { ...files, [SCRIPT]: script }, options)
    const output = Buffer.from(written?.[outputFile] as Uint8Array).toString()
    return { log: Buffer.concat(said).toString(), output }
  } catch (error) {
    // A trap comes of a limit of Yosys's own, such as its stack. The next run starts afresh.
    if (error instanceof Exit || /^(Runtime|Range)Error$/.test(Object(error).name))
      return { log: Buffer.concat(said).toString() }
    throw error
  }
}

parentPort?.on('message', async (request: YosysRequest) => parentPort?.postMessage(await run(request)))
