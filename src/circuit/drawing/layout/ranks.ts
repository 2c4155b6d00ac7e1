import type { Drawing, PinRef, Sheet } from '../drawing'
import { pinsOf } from '../parts/parts'
import { directionOf } from '../ports'

/** The column of each part: right of all that feed it, except round a loop. Inputs come first and outputs last. */
export function rankParts({ parts, wires }: Sheet, drawing: Pick<Drawing, 'circuits'>): Map<string, number> {
  const pins = new Map(parts.map((part) => [part.id, pinsOf(part, drawing)]))
  const flowAt = ({ part, pin }: PinRef): string | undefined =>
    pins.get(part)?.find(({ name }) => name === pin)?.flow
  const fed = new Map(parts.map(({ id }): [string, string[]] => [id, []]))
  const feeders = new Map(parts.map(({ id }): [string, string[]] => [id, []]))
  for (const { from, to } of wires) {
    const [source, target] =
      flowAt(to) === 'out' || (flowAt(from) === 'in' && flowAt(to) !== 'in') ? [to, from] : [from, to]
    fed.get(source.part)?.push(target.part)
    feeders.get(target.part)?.push(source.part)
  }

  const isInput = new Set(parts.filter((part) => directionOf(part) === 'input').map(({ id }) => id))
  const order = forwardOrder([...isInput, ...fed.keys()], fed)
  const ranks = new Map<string, number>()
  for (const id of order)
    ranks.set(
      id,
      isInput.has(id) ? 0 : 1 + Math.max(0, ...(feeders.get(id) ?? []).map((other) => ranks.get(other) ?? 0)),
    )
  // A constant, say, is best next to what it feeds.
  for (const id of order.filter(
    (one) => !isInput.has(one) && !feeders.get(one)?.length && fed.get(one)?.length,
  ))
    ranks.set(id, Math.max(0, Math.min(...(fed.get(id) ?? []).map((other) => ranks.get(other) ?? 0)) - 1))
  const outputs = parts.filter((part) => directionOf(part) === 'output')
  const last = Math.max(
    0,
    ...parts.map((part) => (ranks.get(part.id) ?? 0) + Number(directionOf(part) !== 'output')),
  )
  for (const { id } of outputs) ranks.set(id, last)
  return ranks
}

/** Each part comes before those that it feeds, except where that closes a loop. */
function forwardOrder(starts: string[], fed: Map<string, string[]>): string[] {
  const finished: string[] = []
  const seen = new Set<string>()
  const stack = [{ id: '', rest: starts.values() }]
  for (let top; (top = stack.at(-1));) {
    const { done, value: id } = top.rest.next()
    if (done) finished.push(stack.splice(-1)[0].id)
    else if (!seen.has(id) && seen.add(id)) stack.push({ id, rest: (fed.get(id) ?? []).values() })
  }
  return finished.reverse().slice(1)
}
