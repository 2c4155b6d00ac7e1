// What a part's type is handed to build its gates and flip-flops with.
import type { NetlistBuilder } from '../builder'
import type { Bus } from '../buses'
import type { Signal, Trigger } from '../netlist'
import type { Part } from './drawing'
import { trigger } from './parts/common-options'
import { DATA_PINS, keepsValue } from './parts/kinds/memory'
import { widthOf, type Site } from './parts/part-type'

/** What is the same for every part. */
export interface Surroundings extends Pick<Site, 'builder' | 'whenWired'> {
  oneClock: Bus
}

/** `name` is that of its flip-flops. */
export function siteWith(
  surroundings: Surroundings,
  part: Part,
  name: string,
  read: Site['read'],
  ticks: boolean,
): Site {
  const { builder, oneClock, whenWired } = surroundings
  const memory = (width: number, next: (current: Bus) => Bus): Bus => {
    // An open pin is on the one clock. Any trigger but the usual needs that clock's signal.
    const needsSignal = ticks && read('clock').length === 0 && trigger.of(part) !== trigger.default
    const clocking = triggerOf(builder, part, (needsSignal ? oneClock : read('clock'))[0])
    const forcedBy = [...read('clear'), ...read('preset')]
    return builder.register(name, width, BigInt(part.value ?? 0), next, {
      ...clocking,
      forcedBy,
      ...(keepsValue.of(part) && { needs: DATA_PINS.flatMap(read) }),
    })
  }
  const unit: Site['unit'] = (unitName, steering) => {
    const steer = (pin: string): Signal => Reflect.get(steering, pin) ?? builder.constant(0)
    const buses = new Map(
      ['clock', 'clear', 'preset'].map((pin) => [pin, [builder.gate('buffer', [steer(pin)])]]),
    )
    return siteWith(surroundings, part, `${name}/${unitName}`, (pin) => buses.get(pin) ?? [], true)
  }
  return { builder, part, width: widthOf(part), read, ticks, memory, unit, whenWired }
}

function triggerOf(builder: NetlistBuilder, part: Part, clock: Signal | undefined): Trigger {
  if (clock === undefined) return {}
  switch (trigger.of(part)) {
    case 'rising edge':
      return { rising: clock }
    case 'falling edge':
      return { rising: builder.not(clock) }
    case 'high level':
      return { during: clock }
    case 'low level':
      return { during: builder.not(clock) }
  }
}
