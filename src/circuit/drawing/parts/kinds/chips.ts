// The common chips of the 7400 series. Each is a kind of its own, such as `chip7400`.
import { invertBus, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import { chipPins, type Chip, type Die } from '../chips/chip'
import { clockedChips } from '../chips/clocked'
import { combinationalChips } from '../chips/combinational'
import { driverChips } from '../chips/drivers'
import { gateChips } from '../chips/gates'
import * as option from '../common-options'
import { input, output, type PartType, type Pin, type Site } from '../part-type'
import { stored } from './memory'

/** By their number. */
export const chips = new Map(
  Object.entries({ ...gateChips, ...combinationalChips, ...clockedChips, ...driverChips }),
)

export const kindOfChip = (number: string): string => `chip${number}`

/** Power may be left open. If it is wired wrongly, all outputs are 0. */
const POWER = [input('VCC', 1, 'top', 1), input('GND', 1, 'bottom', 0)]

/** The pins of one unit stand together: first those whose name has one letter, and each before its inverse. */
function placeInOrder({ name }: Pin): string {
  const [, bar, unit, letters, index] = /^(¬?)(\d?)(\D+)(\d*)/.exec(name) ?? []
  return `${unit} ${Number(letters.length > 1)} ${letters} ${index} ${bar.length}`
}

function pinsOf(chip: Chip): Pin[] {
  return chipPins(chip)
    .map(
      ({ name, isOutput }) =>
        POWER.find((pin) => pin.name === name) ??
        (isOutput ? output(name) : input(name, 1, 'left', name === chip.pulledUp ? 1 : undefined)),
    )
    .sort((a, b) => placeInOrder(a).localeCompare(placeInOrder(b), 'en', { numeric: true }))
}

function inputsAt(site: Site): Pick<Die, 'builder' | 'read' | 'low'> {
  const { builder } = site
  const read = (pins: string): Bus => pins.split(' ').flatMap(site.read)
  // A plain inverter keeps a clear from an input within the one-clock model.
  return { builder, read, low: (pins) => builder.gate(pins.includes(' ') ? 'nor' : 'not', read(pins)) }
}

function drives(chip: Chip, site: Site): Record<string, Signal> {
  const groups = Object.entries(chip.drives?.(inputsAt(site)) ?? {})
  return Object.fromEntries(groups.flatMap(([pins, isOn]) => pins.split(' ').map((pin) => [pin, isOn])))
}

function build(chip: Chip, site: Site): Record<string, Signal> {
  const { builder } = site
  const outputs: Record<string, Signal> = {}
  const isOn = builder.and(...site.read('VCC'), builder.not(site.read('GND')[0]))
  const write: Die['write'] = (pins, values) =>
    pins.split(' ').forEach((pin, i) => (outputs[pin] = builder.and(values[i], isOn)))
  chip.build({
    ...inputsAt(site),
    write,
    writeInverted: (pins, values) => write(pins, invertBus(builder, values)),
    flipFlops: (name, width, steering, next) => stored({ ...site.unit(name, steering), width }, next),
  })
  return outputs
}

function typeOf(number: string, chip: Chip): PartType {
  const pins = pinsOf(chip)
  return {
    title: `${number} ${chip.purpose}`,
    aliases: [number, `74LS${number.slice(2)}`, `74HC${number.slice(2)}`, 'TTL'],
    sign: number,
    group: 'Chips',
    options: [option.label],
    pins: () => pins,
    build: (site) => build(chip, site),
    ...(chip.drives && { isTriState: true, passesFloating: true, drives: (site) => drives(chip, site) }),
  }
}

export const parts: Record<string, PartType> = Object.fromEntries(
  [...chips].map(([number, chip]) => [kindOfChip(number), typeOf(number, chip)]),
)
