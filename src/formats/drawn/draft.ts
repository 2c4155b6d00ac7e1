// One circuit of another tool's file, while it is read. Each of its elements becomes a part, a remark, or
// a stand-in that blocks the circuits which use it.
import type { Part, Point, Remark, Sheet } from '../../circuit/drawing/drawing'
import { onSheet } from '../../circuit/drawing/geometry'
import { rest } from '../../circuit/drawing/parts/kinds/wiring'
import { isDisplay } from '../../circuit/drawing/ports'
import { listed } from '../../words'
import { Ledger } from '../ledger'
import { nameDisplays, namePorts } from './port-names'
import { LeftOut, Unsupported, type Description, type Sketch, type Spare } from './sketch'
import type { XmlElement } from './xml'

export class Draft {
  readonly remarks: Remark[] = []
  private readonly ledger: Ledger<XmlElement>
  private readonly spares: { part: Part; spare: Spare; title: string }[] = []

  /** `path` is the file's, from the document's folder. `titleOf` says what an element is called. */
  constructor(
    readonly name: string,
    readonly sketch: Sketch,
    private readonly path: string,
    elements: readonly XmlElement[],
    private readonly titleOf: (element: XmlElement) => string,
  ) {
    this.ledger = new Ledger(
      elements,
      (element) => ({ name: `in ${name}, ${titleOf(element)}`, line: element.line }),
      ({ message, line }) => this.remarks.push({ message, file: path, line }),
    )
  }

  remark(message: string, line?: number): void {
    this.remarks.push({ message: `in ${this.name}, ${message}`, file: this.path, line })
  }

  /** `describe` gives nothing for an element that has no bearing on the logic. */
  add(element: XmlElement, [x, y]: Point, describe: () => Description | undefined): Part | undefined {
    const place = { id: `p${this.sketch.parts.length + 1}`, x, y }
    const title = `${this.titleOf(element)} (line ${element.line})`
    try {
      const { spares = [], remark, companion, ...description } = describe() ?? {}
      if (!('kind' in description)) return void this.ledger.use(element)
      if (description.kind === 'tunnel' && !description.label) {
        this.sketch.occupy([x, y])
        throw new LeftOut('it has no name, and so joins nothing')
      }
      const part = { ...place, ...description }
      this.sketch.parts.push(part)
      if (companion)
        this.sketch.parts.push({ ...place, id: `p${this.sketch.parts.length + 1}`, ...companion })
      this.spares.push(...spares.map((spare) => ({ part, spare, title })))
      if (remark) this.remark(`${this.titleOf(element)} at (${x}, ${y}) ${remark}`, element.line)
      this.ledger.use(element)
      return part
    } catch (error) {
      if (error instanceof LeftOut) return void this.ledger.leaveOut(element, error.message)
      if (!(error instanceof Unsupported)) throw error
      this.sketch.parts.push({ ...place, kind: 'unsupported', label: `${title} ${error.message}` })
      return void this.ledger.use(element)
    }
  }

  /** Call it once the pins are in, and in their order. */
  namePorts(): void {
    for (const message of namePorts(this.sketch.parts)) this.remark(message)
  }

  /** What to say at each use of it as a subcircuit. */
  get remarkOnUse(): string | undefined {
    const controls = this.sketch.parts.filter(isControl).map(({ label }) => `"${label}"`)
    if (controls.length === 0) return undefined
    return `has buttons or switches, which stay at rest in a subcircuit: ${listed(controls)}`
  }

  /** `adjust` may change a part, now that it is known which of its pins are touched. */
  finish(adjust?: (part: Part, isTouched: (pin: string) => boolean) => void): Sheet {
    const { sketch } = this
    for (const element of this.ledger.unsettled) this.ledger.leaveOut(element, 'it is not understood')
    const contactsOf = sketch.contactTest()
    const isInUse = (part: Part, at: Point, idle?: string): boolean =>
      contactsOf(part, onSheet(part, at)).some(
        (other) => other === 'wire' || other.kind !== 'constant' || other.value !== idle,
      )
    for (const part of sketch.parts) {
      const isTouched = (pin: string): boolean =>
        part.pinPlaces?.[pin] !== undefined && isInUse(part, part.pinPlaces[pin])
      adjust?.(part, isTouched)
      if (isDisplay(part) && !isTouched('dp')) dropPoint(part)
    }
    for (const { part, spare, title } of this.spares.filter(({ part, spare }) =>
      isInUse(part, spare.at, spare.idle),
    )) {
      const { id, x, y } = part
      if (sketch.parts.includes(part))
        sketch.parts[sketch.parts.indexOf(part)] = {
          id,
          x,
          y,
          kind: 'unsupported',
          label: `${title} ${spare.complaint}`,
        }
    }
    nameDisplays(sketch.parts)
    return { ...sketch.toSheet(this.name), remarks: this.remarks }
  }
}

/** Whether it is a button or a switch, which is an input but no pin of a subcircuit. */
export const isControl = (part: Part): boolean => rest.name in part

/** A decimal point that is not wired is no bit of what a display shows. */
function dropPoint(display: Part): void {
  delete display.pinPlaces?.dp
  delete display.pinWidths?.dp
  display.negated &&= display.negated.filter((pin) => pin !== 'dp')
}

/** A circuit without remarks holds no list of them. */
export const withoutEmptyRemarks = ({ remarks, ...sheet }: Sheet): Sheet =>
  remarks?.length ? { ...sheet, remarks } : sheet
