import type { Blamed } from '@engine/csp/explanation'
import { counted } from '@engine/words'

const MAX_CASES_SHOWN = 6

function linesOf({ label, cases = [], isWhole, facts = [], share }: Blamed): string[] {
  const blamed = isWhole ? [] : cases
  const hidden = blamed.length - MAX_CASES_SHOWN
  const details = [
    ...(blamed.length > 0 ? [`Just ${blamed.length === 1 ? 'this case' : 'these cases'} of it:`] : []),
    ...blamed.slice(0, MAX_CASES_SHOWN).map((one) => `  ${one.label}`),
    ...(hidden > 0 ? [`  and ${counted(hidden, 'more case')}`] : []),
    ...facts,
    ...(share ? [share] : []),
  ]
  return [`  - ${label}`, ...details.map((line) => `      ${line}`)]
}

export const bullets = (rules: Blamed[]): string[] => rules.flatMap(linesOf)
