import { computed, ref, watch, watchEffect, type ComputedRef, type Ref } from 'vue'
import { describeGap, type Focus, type Solution, type Source, type Statistics } from '@engine/window/jobs'
import { counted, formatNumber, roundedDown } from '@engine/window/words'
import { durationText, secondsUnbeaten, type Course } from './course'
import { useListing, type Listing, type Order } from './browse/use-listing'
import { useDraws, type Draws } from './use-draws'
import { useJob, type JobStatus } from './use-job'
import { useSearch } from './use-search'
import { inWords, nonePass, underFocus, type Verdict } from './verdict'

/** The window keeps at most this many values. A file takes any number of solutions. */
const MAX_LISTED_VALUES = 20_000_000
const MAX_LISTED = 200_000
/** A best solution that has stood for so long is unlikely to be beaten soon. */
const SETTLED_SECONDS = 60

/** `solve` finds one or the best; `next` steps through them all; `unique` looks for a second. */
export type Question = 'solve' | 'next' | 'all' | 'count' | 'random' | 'unique'

export interface Answer {
  job: JobStatus
  verdict?: Verdict
  solution?: Solution
  isImpossible: boolean
  statistics?: Statistics
  /** The solution is the latest of a search that goes on. */
  isImproving?: boolean
  course?: Course
  /** There has been no solution for some time, or the search was stopped without one. */
  isStuck?: boolean
  /** Goes on with a search that was stopped. */
  resume?: () => void
}

export interface Solutions {
  answer: ComputedRef<Answer>
  names: ComputedRef<readonly string[]>
  listed: ComputedRef<Listing>
  /** Whether some solutions are better than others. */
  isRanked: ComputedRef<boolean>
  /** The one asked for, or else the natural one. */
  order: ComputedRef<Order>
  /** The source with its filters. */
  focused: ComputedRef<Source>
  /** The place in the list of the solution on view. */
  chosen: Ref<number>
  draws: Draws
}

export const wishesBroken = (solution: Solution | undefined): number =>
  solution?.givenUp?.reduce((total, { times }) => total + times, 0) ?? 0

export function useSolutions(
  source: () => Source,
  question: Ref<Question>,
  options: {
    focus: Ref<Focus>
    order: Ref<Order | undefined>
    listsOnlyBest: () => boolean
    text?: boolean
    noun: string
    describeObjective?: (objective: number) => string
    /** As in "2 days sooner", where a bare number would not do. */
    describeGain?: (gain: number) => string | undefined
  },
): Solutions {
  const { focus, text, noun, describeObjective = formatNumber, describeGain } = options
  const chosen = ref(0)
  const { job: solve, best, course, isStuck, resume } = useSearch(() => ({ source: source(), text }))
  const names = computed(
    () =>
      solve.result?.names ??
      listed.value.solutions[0]?.names ??
      best.value.better?.names ??
      draws.names.value ??
      [],
  )
  const focused = computed(() =>
    focus.value.tests.length > 0 || focus.value.by ? { ...source(), focus: focus.value } : source(),
  )
  const isRanked = computed((wasRanked?: boolean) => {
    const { better } = best.value
    return better ? better.objective !== undefined && !options.listsOnlyBest() : (wasRanked ?? false)
  })
  const order = computed((): Order => {
    const wanted = options.order.value ?? 'cost'
    return question.value !== 'all' || (wanted === 'cost' && !isRanked.value) ? 'found' : wanted
  })
  const mostListed = computed(() =>
    Math.min(MAX_LISTED, Math.ceil(MAX_LISTED_VALUES / (solve.result?.names.length || 1))),
  )
  const limit = computed(
    () =>
      ({
        next: 16 * 2 ** Math.ceil(Math.log2((chosen.value + 2) / 16 + 1)),
        all: mostListed.value,
        unique: 2,
        // The picture beside a count has to pass its filters.
        count: focused.value.focus && 1,
      })[question.value as string],
  )
  const listed = useListing(
    () => (limit.value ? { source: focused.value, text, limit: limit.value } : undefined),
    () => order.value,
    noun,
  )
  const sourceFor = (asked: Question): { source: Source } | undefined =>
    question.value === asked ? { source: focused.value } : undefined
  const count = useJob('count', () => sourceFor('count'), { keep: 1 })
  const draws = useDraws(() => sourceFor('random') && { source: focused.value, text }, noun)
  watch([focused, question, order], () => (chosen.value = 0), { flush: 'sync' })

  function describeDoubt(objective: number, bound: number | undefined): string {
    if (bound === undefined) return 'A better one may exist.'
    const gap = describeGain?.(Math.abs(objective - bound)) ?? describeGap(objective, bound)
    return `A better one may exist, at most ${gap}.`
  }

  const advice = computed(() => {
    const unbeaten = solve.isRunning && course.value ? secondsUnbeaten(course.value) : 0
    return unbeaten < SETTLED_SECONDS
      ? undefined
      : `No better one for ${durationText(unbeaten)}; it is fine to stop and keep this.`
  })

  const solved = computed((): Answer => {
    const { better: solution, bound } = best.value
    const { status, statistics } = solve.result ?? {}
    const { objective } = solution ?? {}
    let verdict: Verdict | undefined
    if (objective === undefined) verdict = solution && { tone: 'good', text: `Here is a ${noun}` }
    else if (objective === bound)
      verdict = { tone: 'good', text: `Proved best: ${describeObjective(objective)}` }
    else
      verdict = {
        tone: 'plain',
        text: `Best so far: ${describeObjective(objective)}`,
        detail: describeDoubt(objective, bound),
        advice: question.value === 'solve' ? advice.value : undefined,
      }
    return {
      job: solve,
      verdict,
      solution,
      statistics,
      // The result is of an earlier version while the search runs. A solution of this one overrules it, as does a long wait.
      isImpossible: status === 'unsat' && !solution && !isStuck.value,
      isImproving: solve.isRunning && !solve.isOutdated && solution !== undefined,
      ...(question.value === 'solve' && {
        course: course.value,
        isStuck: isStuck.value,
        resume: resume.value,
      }),
    }
  })

  function listVerdict(): Verdict | undefined {
    const { count: found, isComplete, verdict } = listed.value
    if (found === 0) return undefined
    if (question.value === 'unique')
      return found > 1
        ? { tone: 'bad', text: `Not unique: here are two ${noun}s` }
        : isComplete
          ? { tone: 'good', text: `Unique: this is the only ${noun}` }
          : undefined
    if (question.value === 'next')
      return {
        tone: 'good',
        text: `${noun[0].toUpperCase()}${noun.slice(1)} ${formatNumber(Math.min(chosen.value + 1, found))}${isComplete ? ` of ${formatNumber(found)}` : ''}`,
      }
    return verdict
  }

  function countVerdict(): Verdict | undefined {
    const bound = count.eventCount > 0 ? count.events.at(-1)?.atLeast : undefined
    if (count.isRunning && bound)
      return { tone: 'plain', text: `At least ${inWords(bound, noun)}`, detail: 'Still counting.' }
    if (!count.result) return undefined
    const { count: total, isExact } = count.result
    if (!isExact)
      return { tone: 'plain', text: `At least ${inWords(total, noun)}`, detail: 'The count was stopped.' }
    const inFull = `Exactly ${counted(BigInt(total), noun)}`
    return inFull.endsWith(inWords(total, noun))
      ? { tone: 'good', text: inFull }
      : { tone: 'good', text: `About ${inWords(total, noun)}`, detail: `${inFull}.` }
  }

  /** How many there are without the filters, if that came up before they were set. */
  const total = ref<string>()
  watch(source, () => (total.value = undefined), { flush: 'sync' })
  watchEffect(() => {
    if (focused.value.focus) return
    if (listed.value.isComplete) total.value = String(listed.value.count)
    else if (!count.isRunning && count.result?.isExact) total.value = count.result.count
  })
  const told = (verdict: Verdict | undefined): Verdict | undefined =>
    underFocus(verdict, focused.value.focus, total.value && roundedDown(BigInt(total.value)))

  const plainAnswer = computed((): Answer => {
    if (question.value === 'solve' || solved.value.isImpossible || solve.fault) return solved.value
    const { job, solutions, count: found, isComplete, statistics } = listed.value
    const solution = solutions[Math.min(chosen.value, found - 1)]
    const isEmpty = question.value === 'random' ? draws.isEmpty.value : isComplete && found === 0
    if (isEmpty && focused.value.focus)
      return {
        job: question.value === 'random' ? draws.answer.value.job : job,
        verdict: nonePass(noun, focus.value),
        isImpossible: false,
      }
    if (question.value === 'count')
      return {
        ...solved.value,
        ...(focused.value.focus && { solution }),
        job: count,
        verdict: told(countVerdict()),
        statistics: count.result?.statistics,
      }
    if (question.value === 'random')
      return { ...draws.answer.value, verdict: told(draws.answer.value.verdict), isImpossible: false }
    return { job, verdict: told(listVerdict()), solution, statistics, isImpossible: false }
  })
  /** Only the best solution stays green while it gives up a wish, and that one says so too. */
  const answer = computed((): Answer => {
    const { verdict, solution } = plainAnswer.value
    const broken = wishesBroken(solution)
    if (!verdict || broken === 0) return plainAnswer.value
    const { better, bound } = best.value
    const isProved = !solve.isOutdated && bound !== undefined && better?.objective === bound
    const isBest = better?.objective === bound && solution?.objective === bound
    const isSurpassed = isProved && !isBest && order.value !== 'cost'
    const subject = question.value !== 'solve' ? 'The one shown' : verdict.detail ? 'This one' : 'It'
    const detail = [
      verdict.detail,
      question.value === 'count' && 'They keep every rule; wishes are not required of them.',
      question.value === 'random' && 'The draw ignores wishes.',
      ['next', 'all'].includes(question.value) && order.value !== 'cost' && 'This list ignores wishes.',
      `${subject} gives up ${counted(broken, 'wish', 'wishes')}.`,
      isSurpassed && `There is a better ${noun}.`,
    ]
      .filter(Boolean)
      .join(' ')
    const tone = verdict.tone === 'good' && !isBest ? 'plain' : verdict.tone
    return { ...plainAnswer.value, verdict: { ...verdict, tone, detail, isSurpassed } }
  })

  return { answer, names, chosen, draws, listed, isRanked, order, focused }
}
