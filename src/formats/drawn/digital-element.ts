import { Attributes } from './attributes'
import { bigNumberAt, childrenOf, errorAt, numberAt, type XmlElement } from './xml'

/** The attributes of one `<visualElement>`, or of a whole circuit. */
export class Element extends Attributes {
  private readonly entries: Map<string, XmlElement>

  constructor(
    private readonly owner: XmlElement,
    map: XmlElement | undefined,
  ) {
    const entries = entriesOf(map)
    if (entries.get('inverterConfig')?.children.length === 0) entries.delete('inverterConfig')
    super(owner, new Map([...entries].map(([key, { text }]) => [key, text])))
    this.entries = entries
  }

  get label(): string | undefined {
    return this.text('Label')?.trim()
  }

  /** Quarter turns anticlockwise. */
  get rotation(): number {
    return numberAt(this.owner, this.entry('rotation')?.attributes.rotation ?? '0', 'a rotation', 0, 3)
  }

  /** Digital's names of the inputs that have an inverter. */
  get inverted(): string[] {
    return this.entry('inverterConfig')?.children.map(({ text }) => text) ?? []
  }

  /** The words of a ROM, in hex. Early versions wrote its size, and then each word in decimal. */
  get image(): string {
    const data = this.entry('Data')
    if (!data?.children.length) return data?.text ?? ''
    return childrenOf(data, 'long')
      .map((word) => BigInt(bigNumberAt(word, word.text, 64)).toString(16))
      .join(' ')
  }

  private entry(key: string): XmlElement | undefined {
    return this.text(key) === undefined ? undefined : this.entries.get(key)
  }
}

export function entriesOf(map: XmlElement | undefined): Map<string, XmlElement> {
  return new Map(
    childrenOf(map && dereferenced(map), 'entry').map((entry) => {
      if (entry.children.length !== 2) throw errorAt(entry, 'an entry must hold a name and a value')
      return [entry.children[0].text, dereferenced(entry.children[1])]
    }),
  )
}

/** A value that occurs twice is written once, and then as a path to that place. */
export function dereferenced(element: XmlElement): XmlElement {
  return (element.attributes.reference?.split('/') ?? []).reduce((at, step) => {
    const [, name, place = '1'] = /^(.*?)(?:\[(\d+)\])?$/s.exec(step) ?? []
    const next = step === '..' ? at.parent : childrenOf(at, name)[Number(place) - 1]
    if (!next) throw errorAt(element, 'this reference leads nowhere')
    return next
  }, element)
}
