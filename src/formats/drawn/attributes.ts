// Every attribute of a part is read, or known to be harmless. Any other may change what the part does.
import { Ledger } from '../ledger'
import { Unsupported } from './sketch'
import { bigNumberAt, numberAt, type XmlElement } from './xml'

export class Attributes {
  private readonly ledger: Ledger<string>

  constructor(
    private readonly element: XmlElement,
    private readonly values: ReadonlyMap<string, string>,
  ) {
    this.ledger = new Ledger(
      values.keys(),
      (name) => ({ name }),
      () => {},
    )
  }

  text(name: string): string | undefined {
    return this.values.get(this.ledger.use(name))
  }

  flag(name: string, fallback: boolean = false): boolean {
    const text = this.text(name)?.trim().toLowerCase() ?? String(fallback)
    return this.among(name, text, ['true', 'false']) === 'true'
  }

  /** Without the attribute or a fallback, the first of the choices holds. */
  choice<const Choice extends string>(
    name: string,
    choices: readonly Choice[],
    fallback: Choice = choices[0],
  ): Choice {
    return this.among(name, this.text(name)?.trim() ?? fallback, choices)
  }

  number(name: string, fallback: number, least: number, most: number): number {
    return numberAt(this.element, this.text(name) ?? String(fallback), name, least, most)
  }

  /** In decimal, cut to the width. */
  bigNumber(name: string, fallback: string, width: number): string {
    return bigNumberAt(this.element, this.text(name) ?? fallback, width)
  }

  /** Settles attributes that have no bearing on the logic of this part. */
  passOver(names: RegExp): void {
    for (const name of this.ledger.unsettled) if (names.test(name)) this.ledger.use(name)
  }

  /** Refuses the part if any attribute is left, apart from those that `harmless` matches. */
  close(harmless: RegExp): void {
    this.passOver(harmless)
    const [name] = this.ledger.unsettled
    if (name !== undefined)
      throw new Unsupported(`has the attribute "${name.slice(0, 40)}", which is not understood`)
  }

  private among<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
    const choice = choices.find((known) => known === text)
    if (choice === undefined)
      throw new Unsupported(`has ${name} set to "${text.slice(0, 24)}", which is not understood`)
    return choice
  }
}
