import { InputError, type Warn } from '../../../fault'
import { placeAt } from '../../text'

/** Space, a comment, an attribute, or a directive that bears only on timing or on what a tool complains of. */
const SKIPPED =
  /\s+|\/\/.*|\/\*[^]*?\*\/|\(\*(?!\))[^]*?\*\)|`timescale\s+\d+\s*\w+\s*\/\s*\d+\s*\w+|`default_nettype\s+(?:wire|tri|uwire|none)\b|`(?:(?:end)?celldefine|resetall)\b/y
const TOKEN =
  /\\\S+|[a-zA-Z_][\w$]*|\d*\s*'[sS]?[a-zA-Z]\s*[\w?]+|\d[\d_.]*|~[&|^]|\^~|&&|\|\||[=!<>]=|<<|>>|[^]/y

/** Simulators pass over these, as we do, but synthesis tools act on them. */
const FOR_SYNTHESIS: [RegExp, string][] = [
  [/^\(\*(?:[^"]*,)?\s*init\b/i, 'the attribute "init" is left out: write a start value as in "reg q = 1"'],
  [
    /^\(\*(?:[^"]*,)?\s*(?:blackbox|anyconst|anyseq)\b/,
    'an attribute for synthesis is left out: the text is read as a simulator reads it',
  ],
  [
    /^\/[/*]\s*(?:synopsys|synthesis|pragma)\s+translate_off/,
    '"translate_off" is left out: what follows is read as a simulator reads it',
  ],
]

/** The text is not in the gate-level subset. Whether it is sound Verilog is for Yosys to say. */
export class BeyondGateLevel extends InputError {}

export class Tokens {
  protected token = ''
  protected line = 1
  private start = 0

  constructor(
    private readonly text: string,
    protected readonly warn: Warn,
  ) {
    this.take()
  }

  protected accept(token: string): boolean {
    return this.token === token && this.take() === token
  }

  protected expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`)
  }

  protected take(): string {
    const { token, text } = this
    for (let passed = token; ;) {
      for (const end = this.start + passed.length; this.start < end; this.start++)
        if (text[this.start] === '\n') this.line++
      SKIPPED.lastIndex = this.start
      passed = SKIPPED.exec(text)?.[0] ?? ''
      if (passed === '') break
      const message = passed.length > 4 && FOR_SYNTHESIS.find(([pattern]) => pattern.test(passed))?.[1]
      if (message) this.warn({ line: this.line, message })
    }
    TOKEN.lastIndex = this.start
    this.token = TOKEN.exec(text)?.[0] ?? ''
    if (this.token === '`')
      throw this.beyond(
        `the directive ${/^`\w*/.exec(text.slice(this.start, this.start + 30))} is not supported here`,
      )
    return token
  }

  protected unexpected(expected: string): InputError {
    return this.beyond(
      `expected ${expected} but found ${this.token ? `"${this.token.slice(0, 24)}"` : 'the end of the file'}`,
    )
  }

  protected beyond(message: string): InputError {
    return new BeyondGateLevel(message, placeAt(this.text, this.start))
  }

  protected error(message: string): InputError {
    return new InputError(message, placeAt(this.text, this.start))
  }
}
