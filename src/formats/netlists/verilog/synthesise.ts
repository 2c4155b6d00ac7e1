// Has Yosys turn a design into gates. It is told to optimise nothing that would change what the text means.
// It knows the files by numbers and the top module by an attribute, so no name of the user's is in its script.
import type { Netlist } from '../../../circuit/netlist'
import { InputError, type Warn } from '../../../fault'
import { extensionOf } from '../../file'
import type { Surroundings } from '../surroundings'
import { netlistOfDesign } from './design-netlist'
import { ASSIGNMENT, FlatDesign, TOP } from './flat-design'
import type { Outline } from './outline'
import { lineAt, placeIn, usedText, type Project } from './project'
import { WORD_CELLS } from './word-cells'
import { errorIn, numberedName, warningsIn } from './yosys-log'

const OUTPUT = 'design.json'

/** Left alone, Yosys takes two things that are assigned to one net for the same thing. Its own nets need no guard. */
const keepAssignments = (type: string): string => `insbuf -buf ${type} A Y w:* w:$* %d`

const INOUT = 'clausework_inout'
const CONNECTION = 'clausework_connection'

const PASSES = [
  'setattr -mod -unset top',
  `setattr -mod -set top 1 A:${TOP}`,
  'hierarchy -check',
  `setattr -set ${INOUT} 1 i:* o:* %i`,
  keepAssignments(ASSIGNMENT),
  'proc -norom -noopt',
  keepAssignments(ASSIGNMENT),
  'flatten -noscopeinfo',
  keepAssignments(CONNECTION),
  // The two sides of an inout port are one net, so its connection becomes a buffer, which is cleaned away.
  `chtype -set $_BUF_ a:${INOUT} %x t:${CONNECTION} %i`,
  `chtype -map ${CONNECTION} ${ASSIGNMENT}`,
  'opt_expr -keepdc',
  'opt_clean',
  'memory_collect',
  'wreduce -keepdc',
  ['techmap', ...Object.keys(WORD_CELLS)].join(' -dont_map '),
  'opt_clean',
  `write_json ${OUTPUT}`,
]

/** What simulators take and Yosys does not. Each replacement is as long as what it replaces. */
const RESPELLINGS: [RegExp, string][] = [
  [/\b(endmodule\s*);/g, '$1 '],
  [/\breg(?=\s+integer\b)/g, '   '],
  // A `case` on an enum seldom covers all values of its type, and Yosys refuses an always_comb that makes a latch.
  [/(?<![\w$\\])always_comb(?![\w$])/g, 'always @(*)'],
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
  return netlistOfDesign(design, project, warn, shouldStop)
}

function getsFurther(second: InputError, first: InputError): boolean {
  const [isSyntax, wasSyntax] = [second, first].map(({ message }) => message.startsWith('syntax error'))
  if (isSyntax && wasSyntax) return (second.place.line ?? 0) > (first.place.line ?? 0)
  return !isSyntax
}

/** Every line keeps its number. */
function textFor(project: Project, file: Outline): string {
  const text = RESPELLINGS.reduce(
    (rest, [pattern, instead]) => rest.replace(pattern, instead),
    usedText(project, file),
  )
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
