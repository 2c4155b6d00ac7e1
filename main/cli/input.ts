import { InputError } from '@engine/fault'
import type { SourceFile } from '@engine/formats/file'
import type { Source } from '@engine/problems/source'
import { typeOf } from '@engine/problems/type-of'
import { readNeighbours } from '../files/neighbours'
import { readSourceFile, readStream } from '../files/read'
import type { Options } from './options'

const STANDARD_INPUT = '<stdin>'
const TYPED_DATA = '<-D>'

/** The file at `path`, where `-` is standard input. */
export async function readOperand(path: string): Promise<SourceFile> {
  if (path !== '-') return readSourceFile(path)
  return { name: STANDARD_INPUT, content: await readStream(STANDARD_INPUT, process.stdin) }
}

/** A file with the files that it refers to, its data files, and the options that say how to read it. */
export async function readSource(path: string, options: Options, dataPaths: string[] = []): Promise<Source> {
  const { format, encoding, colours, circuit, signal, data: morePaths = [], cmdlineData = [] } = options
  const file = await readOperand(path)
  const data = [
    ...(await Promise.all([...dataPaths, ...morePaths].map(readOperand))),
    ...cmdlineData.map((content) => ({ name: TYPED_DATA, content })),
  ]
  const source: Source = {
    file,
    data,
    format,
    encoding,
    colours,
    circuit,
    signal,
    ignoresHeader: options.ignoreHeader,
  }
  if (path === '-') source.format ??= (await import('@engine/formats/recognise')).recogniseFormat(file)
  else source.neighbours = await readNeighbours(path, file, { root: options.root })
  if (morePaths.length + cmdlineData.length > 0 && typeOf(source)?.family !== 'minizinc')
    throw new InputError('-d and -D give data to a MiniZinc model, which this is not', { file: file.name })
  return source
}
