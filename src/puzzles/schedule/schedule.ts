import { formatNumber } from '../../words'
import { defineForm } from '../form'
import { listedBriefly } from '../rules/sentence'
import { quantity } from '../rules/wish'
import { scheduleCells, scheduleLists } from './cells'
import { Clock } from './clock'
import { firstBlanks } from './first-blanks'
import { impliedRules, machineRuleIds } from './implied'
import { schedulePicture, VIEWS } from './picture'
import { notesOnSetting, scheduleRemarks } from './remarks'
import { scheduleKinds, TIME } from './rules'
import { scheduleSchema, type Schedule } from './schema'
import { hiddenSettings, scheduleSettings, scheduleTables } from './tables'
import { translateSchedule } from './translation'

const costsOnlyTime = ({ timeCost, tasks }: Schedule): boolean =>
  timeCost === 1 && !tasks.some(({ lateCost }) => lateCost)

export const schedule = defineForm({
  title: 'Task schedule',
  summary: 'Give tasks to people and machines so that all are done soonest.',
  isPlanning: true,
  schema: scheduleSchema,
  kinds: scheduleKinds,
  topics: {
    Times: ['window', 'when', 'unbroken'],
    'Between tasks': ['order', 'lag', 'apart'],
    Resources: ['off', 'peak', 'use', 'share', 'workload'],
  },
  settings: scheduleSettings,
  hiddenSettings,
  tables: scheduleTables,
  views: VIEWS,
  describeObjective: (cost, puzzle) =>
    costsOnlyTime(puzzle)
      ? `all done by ${Clock.lenient(puzzle).endLabel(cost)}`
      : `a cost of ${formatNumber(cost)}`,
  describeGain: (gain, puzzle) =>
    costsOnlyTime(puzzle) ? `${Clock.lenient(puzzle).lengthLabel(gain)} sooner` : undefined,
  rows: { tasks: 'task' },
  tags: { machine: { title: 'Resources', called: 'resource', ruleIds: machineRuleIds } },
  lists: scheduleLists,
  cells: scheduleCells,
  missing: ({ tasks }) => (tasks.length === 0 ? 'the tasks, with their durations' : undefined),
  remarks: scheduleRemarks,
  notesOnSetting,
  notesOnRemoval(before, after, names) {
    const freed = before.tasks.filter((task, row) => task !== after.tasks[row]).map(({ name }) => name)
    if (freed.length === 0) return []
    return [
      `${listedBriefly(freed)} no longer ${freed.length > 1 ? 'wait' : 'waits'} for ${listedBriefly(names)}.`,
    ]
  },
  scaleIn: ({ unit }, scale) =>
    scale === TIME && unit !== 'plain numbers' ? quantity(unit.slice(0, -1)) : scale,
  workingTime(puzzle) {
    const clock = Clock.lenient(puzzle)
    return clock.calendar && { start: puzzle.start, lengthOf: (text) => clock.lengthOf(text) }
  },
  firstBlanks,
  impliedRules,
  translate: translateSchedule,
  picture: schedulePicture,
})
