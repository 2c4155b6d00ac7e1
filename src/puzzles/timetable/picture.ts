import { consecutive, type Shown } from '../form'
import type { Picture } from '../picture'
import { sessionsOf } from './lists'
import type { Timetable } from './schema'

export function timetablePicture(puzzle: Timetable, values: readonly Shown[], view?: string): Picture {
  const { lessons, days, periods } = puzzle
  const all = sessionsOf(puzzle)
  const sessions = all.map(({ lesson }, i) => {
    const { name, teacher, groups } = lessons[lesson]
    const room = String(values[all.length + i] ?? '')
    const owners = (view === 'By teacher' ? [teacher] : view === 'By room' ? [room] : groups).filter(Boolean)
    const details = [teacher, room].filter((detail) => detail && !owners.includes(detail))
    return {
      slot: values[i],
      tone: lesson + 1,
      owners: owners.length > 0 ? owners : ['Others'],
      text: [name, details.join(', ')].filter(Boolean).join('\n'),
    }
  })
  const rows = [...new Set(sessions.flatMap(({ owners }) => owners))]
    .sort()
    .flatMap((owner) => consecutive(periods, 1).map((period) => ({ owner, period })))
  const bySlot = new Map<string, typeof sessions>()
  for (const session of sessions) {
    for (const owner of new Set(session.owners)) {
      const place = JSON.stringify([owner, session.slot])
      if (!bySlot.get(place)?.push(session)) bySlot.set(place, [session])
    }
  }
  const cells = rows.map(({ owner, period }) =>
    days.map((day) => {
      const held = bySlot.get(JSON.stringify([owner, `${day} ${period}`])) ?? []
      return { text: held.map(({ text }) => text).join('\n'), tone: held[0]?.tone }
    }),
  )
  return {
    kind: 'grid',
    columns: days,
    rows: rows.map(({ owner, period }) => `${owner} · ${period}`),
    cells,
    block: [periods, days.length],
  }
}
