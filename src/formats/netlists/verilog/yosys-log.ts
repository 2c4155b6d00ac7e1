// What Yosys says, at the user's own lines and in plainer words.
import { InputError, type Fault, type Place } from '../../../fault'
import type { Outline } from './outline'
import { lineAt, placeIn, type Project } from './project'

const PLACE = /(?<![\w.])(\d+)\.v:(\d+)(?:\.\d+-\d+\.\d+)?/g
const SAYING = /^(?:(\d+\.v:\S+) )?(ERROR|Warning): (.*)/gm

/** These are about how Yosys works, or about something that is told otherwise where it matters. */
const UNHELPFUL =
  /^Replacing memory|limited support for tri-state|is implicitly declared|^Complex async reset|is assigned in a continuous assignment/

const PLAINER: [RegExp, string][] = [
  [
    /^module "(.*?)" referenced in .* is not part of the design/,
    'there is no module called "$1" in this file, nor in the Verilog files beside it',
  ],
  [/^module "(.*?)" referenced in .* (does not have .*)/, '$1 $2'],
  [
    /^multiple edge sensitive events.*/,
    'this block waits for several edges; all but the clock must be tested first, as in "if (reset)"',
  ],
  [
    /^async reset \\(\S+) yields non-constant value .* for signal \\(\S+)/,
    'this block is reset by $1, so it must assign to $2 inside its "if" or "else"',
  ],
  [/^found non-synthesizable event list/, 'an event list cannot mix edges with plain signals'],
  [
    /^resizing cell port (\S+) from (\d+) bits to (\d+) bits/,
    'the port $1 is $3 wide, and is connected to $2',
  ],
  [
    /^async reset value .* is not constant/,
    'a value is loaded between ticks; it is followed for as long as the load lasts',
  ],
  [/TOK_ID\b/g, 'name'],
  [/TOK_(CONSTVAL|BASE|BASED_CONSTVAL)\b/g, 'number'],
  [/\$end\b/g, 'end of file'],
]

export const numberedName = ({ files }: Project, file: Outline): string => `${files.indexOf(file)}.v`

export function placesNamedIn(text: string, project: Project): Place[] {
  return [...text.matchAll(PLACE)].flatMap(([, number, line]) => {
    const file = project.files[Number(number)]
    return file && line !== '0' ? placeIn(project, file, Number(line)) : []
  })
}

/** The last place that a text of Yosys's names. Of an instance within an instance, that is the innermost. */
export const placeNamedIn = (text: string, project: Project): Place | undefined =>
  placesNamedIn(text, project).at(-1)

export function errorIn(log: string, project: Project): InputError {
  const said = [...log.matchAll(SAYING)].findLast(([, , kind]) => kind === 'ERROR')
  if (!said) return new InputError('Yosys gave up on this design without saying why')
  // An error in a process has no place, but follows the line that says which process is next.
  const before = log.slice(0, said.index).trimEnd().split('\n').at(-1) ?? ''
  const place =
    placeNamedIn(said[0], project) ??
    placeOfInstance(said[3], project) ??
    (before.includes('$proc$') ? placeNamedIn(before, project) : undefined)
  const stray = place && said[3].startsWith('syntax error') ? strayCharacterAt(place, project) : ''
  return new InputError(reworded(said[3], project) + stray, place)
}

/** Text that is pasted from a handout brings curly quotes and spaces that cannot be told from plain ones. */
function strayCharacterAt({ file, line = 1 }: Place, { files, sources }: Project): string {
  const { code } = files.find(({ path }) => path === file) ?? sources[0]
  const [character] = /\P{ASCII}/u.exec(code.split('\n')[line - 1] ?? '') ?? []
  const number = character?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  return character
    ? `; Verilog does not allow the character "${character}" (U+${number}) outside comments`
    : ''
}

export function warningsIn(log: string, project: Project): Fault[] {
  const said = new Map([...log.matchAll(SAYING)].map(([whole, , , words]) => [whole, words]))
  const faults = [...said]
    .filter(([, words]) => !UNHELPFUL.test(words))
    .map(([whole, words]) => ({ ...placeNamedIn(whole, project), message: reworded(words, project) }))
  return [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()]
}

function placeOfInstance(words: string, project: Project): Place | undefined {
  const [, name] = /^Module `\\?(\S+)' referenced in/.exec(words) ?? []
  for (const [{ uses }, file] of project.used) {
    const offset = uses.get(name)
    if (offset !== undefined) return placeIn(project, file, lineAt(file, offset))
  }
  return undefined
}

function reworded(words: string, { files }: Project): string {
  const plain = words
    .replace(/[.!]$/, '')
    .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())
    .replace(/[`']\\(\S+)'|`(\S+)'/g, '"$1$2"')
    .replace(PLACE, (whole, number, line) => (files[number] ? `${files[number].path}:${line}` : whole))
  const better = PLAINER.reduce((text, [pattern, instead]) => text.replace(pattern, instead), plain)
  return better.replace(/TOK_(\w+)/g, (_, keyword: string) => `"${keyword.toLowerCase()}"`)
}
