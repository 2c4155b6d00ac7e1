// A solution has a start for each task, and then a machine for each need that leaves a choice.
import type { Cells } from '../form'
import { NameList, type NameLists } from '../rules/name-list'
import { Clock } from './clock'
import { machinesOf } from './needs'
import type { Schedule } from './schema'

/** `choice` counts a task's choices from 1. */
export const choiceName = (task: string, choice: number): string =>
  `${task} machine${choice > 1 ? ` ${choice}` : ''}`

export function scheduleLists(puzzle: Schedule): NameLists {
  const clock = Clock.lenient(puzzle)
  return {
    tasks: new NameList('task', puzzle.tasks),
    machines: new NameList('machine', machinesOf(puzzle.tasks)),
    times: new NameList('time', [], { labelOutside: (time) => clock.timeLabel(String(time)) }),
    lengths: new NameList('length', [], { labelOutside: (length) => clock.lengthLabel(String(length)) }),
  }
}

export const scheduleCells = (_: Schedule, { tasks, machines }: NameLists): Cells => ({
  named(name) {
    const whole = tasks.itemNamed(name)
    if (whole) return tasks.keyOf(whole)
    const [, owner = '', choice = 1] = /^(.+) machine(?: (\d+))?$/.exec(name) ?? []
    const task = tasks.itemNamed(owner)
    return task && { ...tasks.keyOf(task), choice: Number(choice) }
  },
  nameOf({ task, choice }) {
    const name = tasks.nameOf(String(task))
    return choice ? choiceName(name, Number(choice)) : name
  },
  valuesOf: () => machines,
  timeOf: ({ task }, valueOf) => valueOf({ task }),
})
