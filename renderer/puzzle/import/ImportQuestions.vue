<script setup lang="ts">
import { computed } from 'vue'
import { folded } from '@engine/window/puzzles'
import { isColour, type Answers, type DateOrder, type NameAnswer, type Question } from '@engine/window/tables'
import ChoiceButtons from './ChoiceButtons.vue'

const MOST_SHOWN = 60

type About<Topic> = Extract<Question, { about: Topic }>

const { questions, answers = {} } = defineProps<{
  questions: readonly Question[]
  answers?: Answers
  /** What a row is called, and the names of those that there are. */
  noun: string
  names: readonly string[]
}>()
const emit = defineEmits<{ answer: [answers: Answers] }>()

const about = <Topic extends Question['about']>(topic: Topic): About<Topic>[] =>
  questions.filter((question): question is About<Topic> => question.about === topic)
const strangers = computed(() => about('name').filter(({ nearest, answer }) => !nearest && !answer))

const setOrder = (order: DateOrder): void => emit('answer', { ...answers, order })
const setMark = (mark: string, isAway: boolean): void =>
  emit('answer', { ...answers, marks: new Map(answers.marks).set(mark, isAway) })

function setNames(asked: readonly About<'name'>[], answer: NameAnswer): void {
  const given = asked.map(({ name }) => [folded(name), answer] as const)
  emit('answer', { ...answers, names: new Map([...(answers.names ?? []), ...given]) })
}

/** A name is told from the other choices by the sign before it. */
const valueOf = (answer: NameAnswer | undefined): string =>
  typeof answer === 'object' ? `=${answer.is}` : (answer ?? '')

function choose(question: About<'name'>, { target }: Event): void {
  const { value } = target as HTMLSelectElement
  setNames([question], value.startsWith('=') ? { is: value.slice(1) } : (value as NameAnswer))
}
</script>

<template>
  <div
    v-for="{ example, answer } in about('order')"
    :key="example"
    class="card question"
    :class="{ open: !answer }"
  >
    <p>Which comes first in {{ example }}?</p>
    <ChoiceButtons
      label="Order of dates"
      :choices="[
        ['The day', 'day first'],
        ['The month', 'month first'],
      ]"
      :chosen="answer"
      @choose="setOrder"
    />
  </div>

  <div
    v-for="question in about('name').slice(0, MOST_SHOWN)"
    :key="question.name"
    class="card question"
    :class="{ open: !question.answer }"
    role="group"
    :aria-label="`The name ${question.name}`"
  >
    <p>There is no {{ noun }} “{{ question.name }}”.</p>
    <div class="row">
      <button
        v-if="question.nearest && !question.answer"
        class="button primary"
        @click="setNames([question], { is: question.nearest })"
      >
        <span class="clip">It is {{ question.nearest }}</span>
      </button>
      <select
        class="grow"
        :aria-label="`Who ${question.name} is`"
        :value="valueOf(question.answer)"
        @change="choose(question, $event)"
      >
        <option value="" disabled>{{ question.nearest ? 'Or…' : 'Choose…' }}</option>
        <option value="new">Add as a new {{ noun }}</option>
        <option value="left out">Leave out</option>
        <option
          v-for="name in new Set([question.nearest ?? [], names].flat())"
          :key="name"
          :value="`=${name}`"
        >
          It is {{ name }}
        </option>
      </select>
    </div>
  </div>
  <div v-if="strangers.length > 1" class="row wrap">
    <button class="button" @click="setNames(strangers, 'new')">Add all {{ strangers.length }}</button>
    <button class="button" @click="setNames(strangers, 'left out')">Leave them out</button>
  </div>

  <div
    v-if="about('mark').length > 0"
    class="card question"
    :class="{ open: about('mark').some(({ answer }) => answer === undefined) }"
  >
    <p>What do the marks mean?</p>
    <div v-for="{ mark, written, answer } in about('mark').slice(0, MOST_SHOWN)" :key="mark" class="row">
      <span v-if="isColour(mark)" class="grow"><span class="swatch" :style="{ background: mark }" /></span>
      <span v-else class="grow clip" :class="{ muted: !mark }">{{ mark ? `“${written}”` : 'Empty' }}</span>
      <ChoiceButtons
        :label="mark ? `The mark ${written}` : 'An empty cell'"
        :choices="[
          ['Away', true],
          ['Available', false],
        ]"
        :chosen="answer"
        @choose="setMark(mark, $event)"
      />
    </div>
  </div>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  overflow-wrap: anywhere;
}
.question.open {
  border-color: var(--accent);
}
.question > p {
  font-weight: 550;
}
.primary {
  max-width: 65%;
}
.swatch {
  display: block;
  width: 36px;
  height: 16px;
  border: 1px solid var(--line);
  border-radius: 4px;
}
</style>
