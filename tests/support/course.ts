import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { andGates, circ, dig } from './samples'

/** A course with two libraries at its top, and work that uses them one folder down. */
export function course(top: string) {
  const work = join(top, 'work')
  const uses = [
    circ.part(9, 'main', 200, 100),
    circ.input('a', 170, 100),
    circ.input('b', 170, 110),
    circ.output('y', 200, 100),
  ]
  const ports = [dig.port('In', 'a', 0, 0), dig.port('In', 'b', 0, 40), dig.port('Out', 'y', 60, 20)]
  mkdirSync(work)
  writeFileSync(join(top, 'both.circ'), andGates.circ)
  writeFileSync(join(top, 'both.dig'), andGates.dig)
  writeFileSync(
    join(work, 'a.circ'),
    circ.file('2.7.1', `<lib desc="file#../both.circ" name="9"/>${circ.circuit('top', ...uses)}`),
  )
  writeFileSync(join(work, 'a.dig'), dig.file(dig.part('both.dig', 0, 0), ...ports))
  return { top, work }
}
