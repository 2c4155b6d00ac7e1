import { spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Run {
  /** User and system time of the whole process, in seconds. */
  cpu: number
  wall: number
  megabytes: number
  /** The end of what it printed. */
  output: string
}

const scratch = mkdtempSync(join(tmpdir(), 'clausework-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

export const scratchPath = (name: string): string => join(scratch, name)

export function scratchFile(name: string, content: string): string {
  writeFileSync(scratchPath(name), content)
  return scratchPath(name)
}

// With this set, Node parses every root certificate as it starts, which takes longer than a tiny problem.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }

/** Runs a program under GNU time, with its output going to a file. */
export function run(program: string, ...args: string[]): Run {
  const output = openSync(scratchPath('output'), 'w')
  spawnSync('/usr/bin/time', ['-f', '%U %S %e %M', '-o', scratchPath('time'), program, ...args], {
    env,
    stdio: ['ignore', output, 'ignore'],
  })
  closeSync(output)
  const [user, system, wall, kilobytes] = readFileSync(scratchPath('time'), 'utf8')
    .trim()
    .split(/\s+/)
    .slice(-4)
    .map(Number)
  return {
    cpu: user + system,
    wall,
    megabytes: kilobytes / 1024,
    output: readFileSync(scratchPath('output')).subarray(-2_000_000).toString(),
  }
}

export const ours = (...args: string[]): Run => run(process.execPath, 'bin/clausework.js', ...args)

/** A time is worth nothing without the right answer. */
export function checked(result: Run, expected: string | RegExp, what: string): Run {
  if (typeof expected === 'string' ? !result.output.includes(expected) : !expected.test(result.output)) {
    console.log(`WRONG OR UNDECIDED: ${what}`)
    process.exitCode = 1
  }
  console.error(`  ${what}: ${result.cpu.toFixed(2)} s`)
  return result
}

const total = (runs: Run[], measure: 'cpu' | 'wall'): number =>
  runs.reduce((sum, one) => sum + one[measure], 0)
const peak = (runs: Run[]): number => Math.max(...runs.map(({ megabytes }) => megabytes))

export function printRatio(work: string, own: Run[], peer: string, theirs: Run[]): void {
  const times = (measure: 'cpu' | 'wall'): string =>
    `${total(own, measure).toFixed(1)} s / ${total(theirs, measure).toFixed(1)} s = ${(total(own, measure) / total(theirs, measure)).toFixed(2)}×`
  console.log(
    `${work}, against ${peer}: CPU ${times('cpu')}; wall ${times('wall')}; memory ${peak(own).toFixed(0)} MB = ${(peak(own) / peak(theirs)).toFixed(1)}×`,
  )
}

export function printTime(work: string, { wall, megabytes }: Run): void {
  console.log(`${work}: ${wall.toFixed(2)} s, ${megabytes.toFixed(0)} MB`)
}
