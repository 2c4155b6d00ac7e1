import type { SourceFile } from '@engine/formats/file'
import type { Source } from '@engine/problems/source'
import { readNeighbours } from '../files/neighbours'
import { readSourceFile, readStream } from '../files/read'
import type { Options } from './options'

const STANDARD_INPUT = '<stdin>'

/** The file at `path`, where `-` is standard input. */
export async function readOperand(path: string): Promise<SourceFile> {
  if (path !== '-') return readSourceFile(path)
  return { name: STANDARD_INPUT, content: await readStream(STANDARD_INPUT, process.stdin) }
}

/** A file with the files that it refers to, its data files, and the options that say how to read it. */
export async function readSource(path: string, options: Options, dataPaths: string[] = []): Promise<Source> {
  const { encoding, colours, circuit, signal } = options
  const file = await readOperand(path)
  const data = await Promise.all(dataPaths.map(readOperand))
  if (path === '-') {
    const format = options.format ?? (await import('@engine/formats/recognise')).recogniseFormat(file)
    return { file, data, format, encoding, colours, circuit, signal }
  }
  const neighbours = await readNeighbours(path, file, { root: options.root })
  return { file, data, neighbours, format: options.format, encoding, colours, circuit, signal }
}
