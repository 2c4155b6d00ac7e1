// Scores a schedule for a PSPLIB project by the rules of the corpus's SOURCES.md. It shares no code with the engine.

/** The last end, or an error that names a broken rule. A solution calls job 7 "J7". */
export function scoreProject(text: string, solution: Record<string, unknown>): number {
  const rowsOf = (heading: string): number[][] =>
    text
      .split(heading)[1]
      .split('***')[0]
      .split('\n')
      .filter((line) => /^\s*\d/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number))
  const jobs = rowsOf('REQUESTS/DURATIONS:').map(([job, , duration, ...uses]) => {
    const start = Number(solution[`J${job}`])
    if (!Number.isInteger(start) || start < 0) throw new Error(`job ${job} starts at ${start}`)
    return { start, end: start + duration, uses }
  })
  for (const [job, , , ...successors] of rowsOf('PRECEDENCE RELATIONS:'))
    for (const next of successors)
      if (jobs[job - 1].end > jobs[next - 1].start) throw new Error(`job ${next} starts before ${job} ends`)
  const last = Math.max(...jobs.map(({ end }) => end))
  rowsOf('RESOURCEAVAILABILITIES:')[0].forEach((capacity, resource) => {
    for (let time = 0; time < last; time++) {
      const running = jobs.filter(({ start, end }) => start <= time && time < end)
      if (running.reduce((load, { uses }) => load + uses[resource], 0) > capacity)
        throw new Error(`resource ${resource + 1} is overloaded at ${time}`)
    }
  })
  return last
}
