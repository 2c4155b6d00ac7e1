<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { LogicQuestion, Source } from '@engine/window/jobs'
import {
  and,
  claimsFor,
  isHorn,
  isTwoCnf,
  plainClauses,
  toClauses,
  type LogicText,
} from '@engine/window/logic'
import { listed } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import CertifyButton from '../results/CertifyButton.vue'
import SolverStatistics from '../results/SolverStatistics.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import SyntaxTree from './SyntaxTree.vue'
import ValueChips from './ValueChips.vue'

/** More would hold up the typing. */
const MAX_MULTIPLIED_OUT = 200

const { source, logic } = defineProps<{ source: Source; logic?: LogicText }>()

// While a line is half typed, the question stays as it was.
const shape = ref({ lines: 1, hasGoal: false })
watchEffect(
  () =>
    logic &&
    (shape.value = {
      lines: logic.statements.filter(({ isGoal }) => !isGoal).length,
      hasGoal: logic.statements.some(({ isGoal }) => isGoal),
    }),
)
const isPair = computed(() => shape.value.lines === 2 && !shape.value.hasGoal)
const asking = (question: LogicQuestion): Source => ({ ...source, question })

const satisfy = useJob('solve', () => ({ source: asking('lines') }))
const refute = useJob('solve', () => ({ source: asking('refute') }))
const differ = useJob('solve', () => (isPair.value ? { source: asking('differ') } : undefined))

const verdict = computed((): Verdict | undefined => {
  const [canHold, canFail] = [satisfy.result?.status, refute.result?.status]
  if (canFail === undefined || canFail === 'unknown') return undefined
  if (shape.value.hasGoal && canFail === 'sat')
    return {
      tone: 'bad',
      text: 'The goal does not follow',
      detail: 'The counter-model makes every line true and the goal false.',
    }
  if (shape.value.hasGoal)
    return {
      tone: 'good',
      text: 'The goal follows',
      detail:
        canHold === 'unsat'
          ? 'The lines contradict each other, so anything would.'
          : 'It is true in every model of the lines.',
    }
  if (canFail === 'unsat') return { tone: 'good', text: 'Valid', detail: 'True under every assignment.' }
  if (canHold === 'unsat')
    return { tone: 'bad', text: 'Contradictory', detail: 'False under every assignment.' }
  return canHold === 'sat'
    ? { tone: 'plain', text: 'Satisfiable, but not valid', detail: 'It has a model, and it is refutable.' }
    : undefined
})

const witnesses = computed(() =>
  Object.entries({
    'Counter-model': refute.result,
    // An argument's counter-model is a model of its lines already.
    [shape.value.hasGoal ? 'Model of the lines' : 'Model']:
      shape.value.hasGoal && refute.result?.solution ? undefined : satisfy.result,
    'The two lines are not equivalent': differ.result,
  }).flatMap(([title, result]) =>
    result?.solution ? { title, names: result.names, values: result.solution.values } : [],
  ),
)

/** The classes of clause set that can be solved in linear time. */
const easyClasses = computed(() => {
  if (!logic) return []
  const claims = claimsFor('argument', logic.statements, () => {})
  const usual = toClauses(logic.names, claims)
  const cnf =
    usual.variableCount > logic.names.length ? plainClauses(logic.names, claims, MAX_MULTIPLIED_OUT) : usual
  const clauses = Array.from(cnf?.clauses() ?? [], (clause) => [...clause])
  if (clauses.length < 2) return []
  return [
    ...(clauses.every(isHorn) ? ['at most one variable that is not negated (Horn)'] : []),
    ...(clauses.every(isTwoCnf) ? ['at most two variables (2-CNF)'] : []),
  ]
})
const shownFormula = computed(
  () =>
    logic &&
    and(
      logic.statements.filter(({ isGoal }) => isGoal === shape.value.hasGoal).map(({ formula }) => formula),
    ),
)
</script>

<template>
  <p v-if="logic?.statements.length === 0" class="muted">
    Type a formula on the left, such as <code>(p -> q) &amp; p -> q</code>.
  </p>
  <template v-else>
    <AnswerHeadline :job="refute.isRunning || !satisfy.isRunning ? refute : satisfy" :verdict />
    <div
      v-for="{ title, names, values } in witnesses"
      :key="title"
      class="card stack"
      role="group"
      :aria-label="title"
    >
      <h3>{{ title }}</h3>
      <ValueChips :names :values />
    </div>
    <h3 v-if="differ.result?.status === 'unsat'" class="card">The two lines are equivalent</h3>
    <p v-if="easyClasses.length > 0" class="muted">
      This is an easy kind of problem: written as an AND of ORs, each OR has {{ listed(easyClasses) }}. The
      Watch tab shows a quick method for it, step by step.
    </p>
    <CertifyButton
      v-if="refute.result?.status === 'unsat'"
      :source="asking('refute')"
      :claim="shape.hasGoal ? 'the lines hold and the goal fails' : 'the formula is false'"
    />
    <CertifyButton
      v-else-if="satisfy.result?.status === 'unsat'"
      :source="asking('lines')"
      claim="every line holds"
    />
    <CertifyButton
      v-else-if="differ.result?.status === 'unsat'"
      :source="asking('differ')"
      claim="the two lines differ"
    />
    <SyntaxTree
      v-if="shownFormula && !refute.fault"
      :formula="shownFormula"
      :valuation="
        witnesses[0] && new Map(witnesses[0].names.map((name, i) => [name, witnesses[0].values[i] === true]))
      "
    />
    <SolverStatistics v-if="refute.result" :statistics="refute.result.statistics" :seconds="refute.seconds" />
  </template>
</template>
