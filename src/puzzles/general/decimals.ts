// Decimals and money are exact: 12.50 is the whole number 1250, with two places.
import * as build from '../../csp/build'
import { missOf } from '../../csp/degree'
import type { Constraint } from '../../csp/model'
import { formatNumber } from '../../words'
import { measured, type Asked } from '../rules/wish'
import { numberItem, type Item } from './items'

const MAX_DIGITS = 15
const MAX_PLACES = 6

export const CURRENCY = /\p{Sc}/u
export const NUMBER_ADVICE = `write at most ${MAX_DIGITS} digits, and round to ${MAX_PLACES} decimals or fewer`

/** A comma parts thousands only where it cannot be a decimal comma or a list: after £ or $, or before a point. */
const THOUSANDS = /^-?([£$]-?\d{1,3}(,\d{3})+(\.\d+)?|\p{Sc}?\d{1,3}(,\d{3})+\.\d+)$/u

/** "7", "-0.5", "£1,200.50" or "3.20 €". */
export function numberIn(text: string): Item | undefined {
  const plain = THOUSANDS.test(text) ? text.replaceAll(',', '') : text
  const [, sign, whole, fraction = ''] =
    /^(-?)(\d*)(?:\.(\d+))?$/.exec(plain.replace(/ ?\p{Sc} ?/u, '')) ?? []
  if (!whole && !fraction) return undefined
  const decimals = /[1-9]/.test(fraction) ? fraction : ''
  // To most who pay in euros, €1.200 is more than a thousand.
  if (text.includes('€') && fraction.length === 3) return undefined
  if (decimals.length > MAX_PLACES || whole.length + decimals.length > MAX_DIGITS) return undefined
  return numberItem(Number(`${sign}0${whole}${decimals}`) + 0, decimals.length)
}

/** 125050 with two places is "1,250.50". */
export function decimalText(
  value: number,
  places: number,
  format: (whole: number) => string = formatNumber,
): string {
  const digits = String(Math.abs(value)).padStart(places + 1, '0')
  const point = digits.length - places
  return `${value < 0 ? '-' : ''}${format(Number(digits.slice(0, point)))}${places > 0 ? '.' : ''}${digits.slice(point)}`
}

/** A comparison of decimals is missed by whole units, rounded up, however many places its data has. */
export function inWholeUnits(comparison: Constraint, places: number = 0): Asked {
  if (places === 0) return comparison
  const unit = 10 ** places
  return measured(comparison, () => build.arithmetic(build.plus(missOf(comparison), unit - 1), 'div', unit))
}
