const LATEX: Record<string, string> = {
  '¬': '$\\neg$',
  '∨': '$\\lor$',
  '∧': '$\\land$',
  '⊕': '$\\oplus$',
  '→': '$\\to$',
  '↔': '$\\leftrightarrow$',
  '⊥': '$\\bot$',
  '⊤': '$\\top$',
  '≤': '$\\le$',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
  '[': '{[}',
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
}

export const runAsText = (sentences: readonly string[]): string =>
  sentences.map((sentence, index) => `${index + 1}. ${sentence}\n`).join('')

export function runAsLatex(sentences: readonly string[]): string {
  const escaped = (text: string): string =>
    text.replace(/[^]/gu, (sign) => LATEX[sign] ?? ('#$%&_{}'.includes(sign) ? `\\${sign}` : sign))
  return `\\begin{enumerate}\n${sentences.map((sentence) => `  \\item ${escaped(sentence)}\n`).join('')}\\end{enumerate}\n`
}
