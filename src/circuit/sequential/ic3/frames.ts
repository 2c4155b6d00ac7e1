// The lemmas of IC3. One that holds in a frame holds in all before it, so each is kept only with its last frame.
import { isInverted, nodeOf, type Edge } from '../../aig'
import { LEMMAS_PER_WORK } from '../../tuning'
import type { Inquiry, Stepwise } from '../inquiry'
import type { Cube } from '../machine'
import type { Exclusion, TickSolver } from './tick-solver'

interface Lemma extends Exclusion {
  /** A bit for each edge of the cube, modulo 32. Most cubes that are no part of another show it here. */
  signature: number
  /** How many lemmas were added before it. */
  age: number
  /** A state of its frame from which a tick enters the cube, and the age at which that was last known. */
  obstacle?: { values: Uint8Array; age: number }
}

export class Frames {
  /** By frame. Frame 0 is the start, and needs none. */
  private readonly lemmas: Lemma[][] = [[]]
  private age = 0

  constructor(
    private readonly solver: TickSolver,
    private readonly inquiry: Inquiry,
  ) {}

  get last(): number {
    return this.lemmas.length - 1
  }

  lemmasFrom(frame: number): Lemma[] {
    return this.lemmas.slice(frame).flat()
  }

  /** The last frame, from `first` on, from which a lemma excludes the whole cube. The cube must be in order. */
  lastWithout(cube: Cube, first: number): number | undefined {
    const whole = { cube, signature: signatureOf(cube) }
    for (let frame = this.last; frame >= first; frame--) {
      this.inquiry.work += 1 + this.lemmas[frame].length / LEMMAS_PER_WORK
      if (this.lemmas[frame].some((lemma) => covers(lemma, whole))) return frame
    }
    return undefined
  }

  /** Excludes a cube from the frames up to this one, and drops the lemmas that say less. */
  exclude(edges: Cube, frame: number, firstToTidy: number = 1): void {
    const cube = edges.toSorted((a, b) => a - b)
    const lemma = { cube, frame, signature: signatureOf(cube), age: this.age++ }
    const isCovered = (other: Lemma): boolean => covers(lemma, other)
    for (let earlier = firstToTidy; earlier <= frame; earlier++) {
      const others = this.lemmas[earlier]
      this.inquiry.work += 1 + others.length / LEMMAS_PER_WORK
      if (others.some(isCovered)) this.lemmas[earlier] = others.filter((other) => !isCovered(other))
    }
    this.lemmas[frame].push(lemma)
    this.solver.exclude(lemma)
  }

  /** Adds a frame, and moves each lemma as far on as it holds. Gives the invariant, if a frame is left with none. */
  *extend(): Stepwise<Cube[] | undefined> {
    const { solver, lemmas } = this
    lemmas.push([])
    for (let frame = 1; frame < this.last; frame++) {
      const oldest = lemmas[frame].reduce(
        (age, { obstacle }) => Math.min(age, obstacle?.age ?? age),
        this.age,
      )
      const news = this.lemmasSince(oldest, frame)
      const age = this.age
      for (const lemma of lemmas[frame]) {
        if (lemma.obstacle && isStillThere(lemma.obstacle, news)) lemma.obstacle.age = age
        else if (!lemmas[frame].includes(lemma)) continue
        else if (solver.canEnter(lemma.cube, frame + 1)) lemma.obstacle = { values: solver.values(), age }
        else this.exclude(solver.unenteredPart(lemma.cube), frame + 1, frame)
        yield
      }
      if (lemmas[frame].length === 0) return this.lemmasFrom(frame).map(({ cube }) => cube)
    }
    return undefined
  }

  private lemmasSince(age: number, first: number): Lemma[] {
    const news = []
    for (const lemmas of this.lemmas.slice(first))
      for (let i = lemmas.length - 1; i >= 0 && lemmas[i].age >= age; i--) news.push(lemmas[i])
    this.inquiry.work += (this.last - first + news.length) / LEMMAS_PER_WORK
    return news
  }
}

export const holdsIn = (values: Uint8Array, edge: Edge): boolean =>
  (values[nodeOf(edge)] === 1) !== isInverted(edge)

/** Until a new lemma excludes the state that kept a lemma back, the solver need not be asked again. */
function isStillThere({ values, age }: NonNullable<Lemma['obstacle']>, news: readonly Lemma[]): boolean {
  return !news.some((lemma) => lemma.age >= age && lemma.cube.every((edge) => holdsIn(values, edge)))
}

const signatureOf = (cube: Cube): number => cube.reduce((bits, edge) => bits | (1 << edge), 0)

type Signed = Pick<Lemma, 'cube' | 'signature'>

/** Whether all states of the second cube are in the first: it has all of the first one's edges. */
function covers(wide: Signed, narrow: Signed): boolean {
  if ((wide.signature & ~narrow.signature) !== 0) return false
  let found = 0
  for (const edge of narrow.cube) if (found < wide.cube.length && edge === wide.cube[found]) found++
  return found === wide.cube.length
}
