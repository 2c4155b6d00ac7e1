// Has Yosys turn a design into gates. It is told to optimise nothing that would change what the text means.
// It knows the files by numbers and the top module by an attribute, so no name of the user's is in its script.
import type { Netlist } from '../../../circuit/netlist'
import { InputError, type Warn } from '../../../fault'
import { extensionOf, stemOf } from '../../file'
import type { Surroundings } from '../surroundings'
import { netlistOfDesign } from './design-netlist'
import { ASSIGNMENT, FlatDesign, MAX_MEMORY_WORDS, TOP } from './flat-design'
import { remarkOnMixedAssignments } from './mixed-assignments'
import type { Outline } from './outline'
import { lineAt, placeIn, usedText, type Project } from './project'
import { errorIn, numberedName, warningsIn } from './yosys-log'

const OUTPUT = 'design.json'

/** Left alone, Yosys takes two things that are assigned to one net for the same thing. Its own nets need no guard. */
const KEEP_ASSIGNMENTS = `insbuf -buf ${ASSIGNMENT} A Y w:* w:$* %d`

const PASSES = [
  'setattr -mod -unset top',
  `setattr -mod -set top 1 A:${TOP}`,
  'hierarchy -check',
  KEEP_ASSIGNMENTS,
  'proc -norom -noopt',
  'flatten -noscopeinfo',
  KEEP_ASSIGNMENTS,
  'opt_expr -keepdc',
  'opt_clean',
  'memory_collect',
  'wreduce -keepdc',
  `memory_map r:SIZE<=${MAX_MEMORY_WORDS}`,
  'techmap -dont_map $div -dont_map $mod',
  'opt_clean',
  `write_json ${OUTPUT}`,
]

export async function synthesise(project: Project, warn: Warn, surroundings: Surroundings): Promise<Netlist> {
  const { sources, files } = project
  const { shouldStop } = surroundings
  const texts = Object.fromEntries(files.map((file) => [numberedName(project, file), textFor(project, file)]))
  const yosys = await surroundings.yosys()

  async function run(isSystemVerilog: (file: Outline) => boolean): Promise<FlatDesign | InputError> {
    const reading = sources.map((file, place) => {
      const flags = [isSystemVerilog(file) ? '-sv' : [], place > 0 ? '-nooverwrite' : []].flat()
      return ['read_verilog -icells -noblackbox -nodisplay', ...flags, numberedName(project, file)].join(' ')
    })
    const { log, output } = await yosys([...reading, ...PASSES].join('\n'), texts, OUTPUT, shouldStop)
    if (output === undefined) return errorIn(log, project)
    warningsIn(log, project).forEach((remark) => warn(remark))
    return new FlatDesign(output, project)
  }

  const isCalledSv = ({ path }: Outline): boolean => extensionOf(path) === 'sv'
  let design = await run(isCalledSv)
  if (design instanceof InputError && !sources.every(isCalledSv)) {
    // Many a .v file is SystemVerilog, and many another has a net called `bit`. The reading that gets further counts.
    const second = await run(() => true)
    if (!(second instanceof InputError) || getsFurther(second, design)) design = second
  }
  if (design instanceof InputError) throw design
  remarkOnMixedAssignments(project, warn)
  return netlistOfDesign(design, stemOf(sources[0].path), warn, shouldStop)
}

function getsFurther(second: InputError, first: InputError): boolean {
  const [isSyntax, wasSyntax] = [second, first].map(({ message }) => message.startsWith('syntax error'))
  if (isSyntax && wasSyntax) return (second.place.line ?? 0) > (first.place.line ?? 0)
  return !isSyntax
}

/** Every line keeps its number. */
function textFor(project: Project, file: Outline): string {
  // Most tools pass over a semicolon after a module.
  const text = usedText(project, file).replace(/\b(endmodule\s*);/g, '$1 ')
  const marks = file.modules
    .filter((module) => module.name === project.top && project.used.has(module))
    .map(({ start }) => ({ start, end: start, replacement: `(* ${TOP} *) ` }))
  const renamings = file.references
    .filter(({ start }) => text[start] === '"')
    .map(({ path, start, end }) => {
      const target = project.files.find((other) => other.path === path)
      if (target) return { start, end, replacement: `"${numberedName(project, target)}"` }
      throw new InputError(
        `the file ${text.slice(start, end)} is not found in this file's folder, or below it`,
        placeIn(project, file, lineAt(file, start)),
      )
    })
  return [...marks, ...renamings]
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end, replacement }) => rest.slice(0, start) + replacement + rest.slice(end), text)
}
