// How a name is written that is not a plain word of the language.

export const inQuotes = (name: string): string => `"${name.replaceAll('"', '""')}"`
export const outOfQuotes = (quoted: string): string => quoted.slice(1, -1).replaceAll('""', '"')

/** `x1` is set with a subscript, and a longer name as one word, since TeX would space its letters as a product. */
export function inLatex(name: string): string {
  const [, letter, digits] = /^([a-zA-Z])(\d*)$/.exec(name) ?? []
  if (letter) return digits ? `${letter}_{${digits}}` : letter
  const escaped = name.replace(/[\\^~_#$%&{} ]/g, (sign) =>
    '\\^~'.includes(sign) ? `\\char${sign.charCodeAt(0)} ` : `\\${sign}`,
  )
  return `\\mathit{${escaped}}`
}

export const outOfLatex = (command: string): string =>
  command
    .slice(command.indexOf('{') + 1, -1)
    .replace(
      /\\char(\d+) |\\(.)/g,
      (_, code?: string, sign?: string) => sign ?? String.fromCharCode(Number(code)),
    )
