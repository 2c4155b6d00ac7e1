// What a Logisim file says outside its circuits.
import type { Remark } from '../../circuit/drawing/drawing'
import type { SourceFile } from '../file'
import { accountFor } from '../ledger'
import { dialectOf, type Dialect } from './logisim-component'
import { childrenOf, readXml, type XmlElement } from './xml'

/** The circuits and libraries, which are read as they are needed, and the state of the editor. */
const SECTIONS = ['circuit', 'vhdl', 'lib', 'main', 'options', 'mappings', 'toolbar', 'message']

/** The options for the pace of a simulation, and for the view. None changes a value that has settled. */
const IDLE_OPTIONS = /^(sim\w+|tickmain|show\w+|preview|zoom|gateshape|moveconnect|radix2?|toolbarloc)$/

export interface Project {
  root: XmlElement
  /** From the document's folder. */
  path: string
  dialect: Dialect
  /** Otherwise a gate with an open input gives the error value. */
  ignoresOpenInputs: boolean
  /** They hold for each of its circuits. */
  remarks: Remark[]
}

export function readProject(file: SourceFile, path: string): Project {
  const root = readXml(file, 'project')
  const options = childrenOf(root, 'options').flatMap((section) => childrenOf(section, 'a'))
  const project: Project = { root, path, dialect: dialectOf(root), ignoresOpenInputs: true, remarks: [] }
  const isOption = (element: XmlElement): boolean => options.includes(element)
  accountFor(
    [...root.children, ...options],
    (element) => ({
      name: isOption(element) ? `the option "${element.attributes.name}"` : `<${element.name}>`,
      file: element.file,
      line: element.line,
    }),
    ({ message, line }) => project.remarks.push({ message, file: path, line }),
    (ledger) => {
      for (const element of ledger.unsettled) {
        const { name = '', val } = element.attributes
        if (isOption(element) && name === 'gateUndefined') {
          if (val !== 'ignore' && val !== 'error') ledger.refuse(element, 'is neither "ignore" nor "error"')
          project.ignoresOpenInputs = ledger.use(element).attributes.val === 'ignore'
        } else if (isOption(element) ? IDLE_OPTIONS.test(name) : SECTIONS.includes(element.name))
          ledger.use(element)
        else ledger.leaveOut(element, 'it is not understood')
      }
    },
  )
  return project
}
