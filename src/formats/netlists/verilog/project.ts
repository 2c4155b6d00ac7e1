// Which module of a file is the circuit, and which other modules and files it is made of.
import { InputError, type Place, type Warn } from '../../../fault'
import { listedBriefly } from '../../../words'
import { baseName, extensionOf, stemOf, type SourceFile } from '../../file'
import { placeAt } from '../../text'
import { chooseTop } from '../named-nets'
import { blank, outlineOf, type ModuleOutline, type Outline } from './outline'

const MAX_FILES_SEARCHED = 500
/** No tree of folders is deeper. */
const MAX_DEPTH = 1000

export interface Project {
  top: string
  /** The file that was asked for, then those in which missing modules were found. */
  sources: Outline[]
  /** Those, and all that they name. */
  files: Outline[]
  /** The modules that the circuit is made of. */
  used: Map<ModuleOutline, Outline>
}

const isVerilog = (path: string): boolean => ['v', 'sv'].includes(extensionOf(path))

/** Any file in the document's folder or below is nearer than one that is reached by going up. */
function distanceTo(path: string): number {
  const steps = path.split('/')
  return steps.filter((step) => step === '..').length * MAX_DEPTH + steps.length
}

const nearestFirst = (paths: string[]): string[] =>
  [...new Set(paths)].sort((a, b) => distanceTo(a) - distanceTo(b))

/** A neighbour that is no text cannot be the one that is looked for. */
function outlines(files: readonly SourceFile[]): Outline[] {
  return files.flatMap((file) => {
    try {
      return outlineOf(file, file.name)
    } catch (error) {
      if (error instanceof InputError) return []
      throw error
    }
  })
}

/** The files that `file` names, and those beside it that define a module which it lacks. */
export async function gatherVerilog(
  file: SourceFile,
  read: (path: string) => Promise<SourceFile | undefined>,
  list: () => Promise<string[]>,
): Promise<SourceFile[]> {
  const main = outlineOf(file, baseName(file.name))
  const contents = new Map<string, SourceFile | undefined>([[main.path, undefined]])
  const known = new Map<string, Outline>()
  async function load(paths: string[]): Promise<Outline[]> {
    for (const path of paths.filter((other) => !contents.has(other))) {
      const neighbour = await read(path)
      contents.set(path, neighbour)
      for (const outline of outlines(neighbour ? [neighbour] : [])) known.set(path, outline)
    }
    return paths.flatMap((path) => known.get(path) ?? [])
  }

  const found = new Set([main])
  let beside: Outline[] | undefined
  for (const { modules, references } of found) {
    for (const named of await load(references.map(({ path }) => path))) found.add(named)
    for (const name of modules.flatMap(({ uses, isBench }) => (isBench ? [] : [...uses.keys()]))) {
      if (defines(main, name)) continue
      beside ??= await load(nearestFirst((await list()).filter(isVerilog)).slice(0, MAX_FILES_SEARCHED))
      for (const other of beside) if (defines(other, name)) found.add(other)
    }
  }
  return [...found].flatMap(({ path }) => contents.get(path) ?? [])
}

const defines = ({ modules }: Outline, name: string): boolean => modules.some((own) => own.name === name)

/** A place in the file that was asked for needs no name. */
export function placeIn({ sources: [main] }: Pick<Project, 'sources'>, file: Outline, line: number): Place {
  return file === main ? { line } : { file: file.path, line }
}

export const lineAt = ({ text }: Outline, offset: number): number => placeAt(text, offset).line

export function projectOf(
  main: Outline,
  neighbours: readonly SourceFile[],
  wanted: string | undefined,
  warn: Warn,
): Project {
  const beside = outlines(neighbours)
  const sources = [main]
  const files = new Set<Outline>()
  function take(file: Outline): void {
    if (files.has(file)) return
    files.add(file)
    for (const { path } of file.references) beside.filter((other) => other.path === path).forEach(take)
  }
  take(main)

  const top = topOf(main, [...files], wanted, warn)
  const used: Project['used'] = new Map()
  function use(name: string, place?: Place): void {
    if (![...files].some((file) => defines(file, name))) {
      const source = definerOf(name, beside, place)
      if (source) sources.push(source)
      if (source) take(source)
    }
    const file = [...files].find((other) => defines(other, name))
    if (file) for (const module of file.modules) if (module.name === name) used.set(module, file)
  }
  use(top)
  const asked = new Set([top])
  for (const [{ uses }, file] of used) {
    for (const [name, offset] of uses) {
      if (!asked.has(name)) use(name, placeIn({ sources }, file, lineAt(file, offset)))
      asked.add(name)
    }
  }
  for (const bench of main.modules.filter((module) => module.isBench && !used.has(module)))
    warn({ line: lineAt(main, bench.start), message: `the test bench ${bench.name} is left out` })
  return { top, sources, files: [...files], used }
}

function topOf(main: Outline, files: Outline[], wanted: string | undefined, warn: Warn): string {
  const all = files.flatMap(({ modules }) => modules)
  const circuits = all.filter(({ isBench }) => !isBench)
  if (circuits.length === 0 && wanted === undefined) {
    const tested = listedBriefly([...new Set(all.flatMap(({ uses }) => [...uses.keys()]))])
    throw new InputError(
      `${all[0].name} is a test bench, not a circuit${tested && `; open the file that holds ${tested}`}`,
      { line: lineAt(main, all[0].start) },
    )
  }
  const own = circuits.filter((module) => main.modules.includes(module))
  const names = new Set(
    (wanted !== undefined ? all : own.length > 0 ? own : circuits).map(({ name }) => name),
  )
  const inner = new Set(circuits.flatMap(({ uses }) => [...uses.keys()]))
  const outer = [...names].filter((name) => !inner.has(name))
  const namesake = outer.find((name) => name === stemOf(main.path))
  if (wanted === undefined && namesake !== undefined && outer.length > 1) {
    const others = listedBriefly(outer.filter((name) => name !== namesake))
    warn({ message: `${namesake} is the circuit, as the file has its name; --circuit chooses ${others}` })
  }
  const choices = [...names].map((name) => ({ name }))
  return chooseTop(choices, (name) => inner.has(name), wanted ?? namesake).name
}

/** The nearest file that defines a module. Of several that disagree, only one of the module's name will do. */
function definerOf(name: string, beside: Outline[], place?: Place): Outline | undefined {
  const distanceOf = ({ path }: Outline): number => distanceTo(path)
  const all = beside.filter((file) => defines(file, name))
  const nearest = all.filter((file) => distanceOf(file) === Math.min(...all.map(distanceOf)))
  const namesakes = nearest.filter(({ path }) => stemOf(path) === name)
  const choices = namesakes.length > 0 ? namesakes : nearest
  const definitions = choices.map(({ text, modules }) =>
    modules
      .map((own) => (own.name === name ? text.slice(own.start, own.end).replace(/\s+/g, ' ') : ''))
      .join(''),
  )
  if (new Set(definitions).size <= 1) return choices[0]
  const paths = listedBriefly(choices.map(({ path }) => path))
  throw new InputError(
    `${name} is defined in different ways in ${paths}; \`include the one that is meant`,
    place,
  )
}

/** A file's text, with the modules that are no part of the circuit blanked out. */
export function usedText({ used }: Project, { text, modules }: Outline): string {
  let kept = ''
  for (const module of modules)
    if (!used.has(module))
      kept += text.slice(kept.length, module.start) + blank(text.slice(module.start, module.end))
  return kept + text.slice(kept.length)
}
