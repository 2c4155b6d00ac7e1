import type { Random } from '../../random'
import { LEAST_MOVE_SHARE, MOVE_MEMORY } from './tuning'

const SLOTS = 256

/** Gives most of the effort to the kinds of move that have lately been taken most often for their cost. */
export class MovePicker {
  private readonly slots = new Uint8Array(SLOTS)
  private readonly tries: Float64Array
  private readonly steps: Float64Array
  private readonly rewards: Float64Array

  constructor(
    kinds: number,
    private readonly random: Random,
  ) {
    this.tries = new Float64Array(kinds).fill(1)
    this.steps = new Float64Array(kinds).fill(1)
    this.rewards = new Float64Array(kinds).fill(1e-6)
    this.review()
  }

  pick(): number {
    return this.slots[this.random.below(SLOTS)]
  }

  note(kind: number, steps: number, reward: number): void {
    this.tries[kind]++
    this.steps[kind] += steps
    this.rewards[kind] += reward
  }

  review(): void {
    const { tries, steps, rewards } = this
    const yields = rewards.map((reward, kind) => Math.sqrt(reward / steps[kind]))
    const best = Math.max(...yields)
    const odds = yields.map(
      (own, kind) => (Math.max(LEAST_MOVE_SHARE, own / best || 0) * tries[kind]) / steps[kind],
    )
    const total = odds.reduce((sum, own) => sum + own)
    let filled = 0
    odds.forEach((own, kind) => {
      // Each kind keeps a slot, so that it can come back.
      this.slots.fill(kind, Math.round(filled))
      filled += 1 + ((SLOTS - odds.length) * own) / total
    })
    for (const counts of [tries, steps, rewards])
      counts.forEach((count, kind) => (counts[kind] = count * MOVE_MEMORY))
  }
}
