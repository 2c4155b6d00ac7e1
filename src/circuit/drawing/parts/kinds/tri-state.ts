import { invertBus } from '../../../buses'
import * as option from '../common-options'
import { switchOption } from '../option'
import { input, output, widthOf, type PartType } from '../part-type'

export const inverts = switchOption({ name: 'inverts', title: 'Inverts', default: false })

export const parts: Record<string, PartType> = {
  /** Lets go of its wire while it is not enabled, so that several can share one. */
  driver: {
    title: 'Tri-state driver',
    aliases: ['tristate buffer', 'three-state', 'controlled buffer', 'bus driver'],
    group: 'Wiring',
    isTriState: true,
    passesFloating: true,
    options: [option.width, inverts],
    pins: (part) => [input('in', widthOf(part)), input('enable', 1, 'bottom'), output('out', widthOf(part))],
    build: ({ builder, part, read }) => ({
      out: inverts.of(part) ? invertBus(builder, read('in')) : read('in'),
    }),
    drives: ({ read }) => ({ out: read('enable')[0] }),
  },
}
