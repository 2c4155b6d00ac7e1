import { chooseBus } from '../../../buses'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { switchOption } from '../option'
import { input, output, widthOf, type PartType } from '../part-type'

/** Whether values flow to the common pin, and not from it. */
export const gathers = switchOption({ name: 'gathers', title: 'Drives its common pin', default: false })

const has = ({ pinPlaces }: Part, pin: string): boolean => !pinPlaces || Object.hasOwn(pinPlaces, pin)
const throwsOf = (part: Part): string[] => ['on', 'off'].filter((pin) => has(part, pin))

export const parts: Record<string, PartType> = {
  /** An imported switch in a wire. It joins `common` to `on` while `lever` is 1, and otherwise to `off`. */
  contact: {
    title: 'Switch contact',
    sign: 'SW',
    isTriState: true,
    passesFloating: true,
    options: [option.width, gathers],
    pins(part) {
      const [common, other] = gathers.of(part) ? [output, input] : [input, output]
      return [
        common('common', widthOf(part), 'left'),
        ...throwsOf(part).map((name) => other(name, widthOf(part), 'right')),
        input('lever', 1, 'top'),
      ]
    },
    build({ builder, part, read }) {
      const throws = throwsOf(part)
      if (!gathers.of(part)) return Object.fromEntries(throws.map((pin) => [pin, read('common')]))
      const [on, off = on] = throws.map(read)
      return on ? { common: chooseBus(builder, read('lever')[0], off, on) } : {}
    },
    drives({ builder, part, read }) {
      const [on] = read('lever')
      const common = builder.mux(on, builder.constant(has(part, 'off')), builder.constant(has(part, 'on')))
      return { on, off: builder.not(on), common }
    },
  },
}
