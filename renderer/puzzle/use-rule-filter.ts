import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { groupBy, refsIn, sentenceOf, shownPins, type NameLists, type Rule } from '@engine/window/puzzles'
import { usePuzzle } from './context'

/** A part of the rules that can be shown alone. */
interface Scope {
  title: string
  ids: string[]
}

export interface RuleFilter {
  query: Ref<string>
  /** The title of the chosen scope. */
  scope: Ref<string>
  scopes: ComputedRef<Scope[]>
  isActive: ComputedRef<boolean>
  /** Takes the id of a rule or a pin. */
  lets(id: string): boolean
  clear(): void
}

const ALL = 'All rules'

/** What is hidden is settled when the search changes, so that no rule vanishes as it is edited or added. */
export function useRuleFilter(rules: ComputedRef<Rule[]>, lists: ComputedRef<NameLists>): RuleFilter {
  const { tab, form } = usePuzzle()
  const query = ref('')
  const scope = ref(ALL)
  const hidden = shallowRef(new Set<string>())
  const pins = computed(() => shownPins(tab.content))

  const scopes = computed((): Scope[] => {
    const ids = rules.value.map(({ id }) => id)
    const pinIds = pins.value.map(({ id }) => id)
    const [wishes, off] = [new Set(tab.content.wishes.map(({ rule }) => rule)), new Set(tab.content.off)]
    const byKind = groupBy(rules.value, ({ kind }) => form.value.kinds[kind].title)
    return [
      { title: ALL, ids: [...ids, ...pinIds] },
      { title: 'Must hold', ids: ids.filter((id) => !wishes.has(id) && !off.has(id)) },
      { title: 'Wishes', ids: ids.filter((id) => wishes.has(id)) },
      { title: 'Switched off', ids: ids.filter((id) => off.has(id)) },
      ...[...byKind].map(([title, own]) => ({ title, ids: own.map(({ id }) => id) })),
      { title: 'Pins', ids: pinIds },
    ].filter(({ title, ids }) => ids.length > 0 || title === scope.value)
  })

  /** With the names that a long sentence sums up as "5 more". */
  function textOf(rule: Rule, isWish: boolean): string {
    const kind = form.value.kinds[rule.kind]
    const names = Object.entries(kind.fields).flatMap(([name, field]) =>
      'list' in field ? refsIn(rule[name]).map((one) => lists.value[field.list].labelOf(one)) : [],
    )
    return [sentenceOf(kind, rule, lists.value, isWish), kind.title, ...names].join(' ')
  }

  watch([query, scope], () => {
    const words = query.value.toLowerCase().split(/\s+/).filter(Boolean)
    const inScope = new Set(scopes.value.find(({ title }) => title === scope.value)?.ids)
    const wishes = new Set(tab.content.wishes.map(({ rule }) => rule))
    const all = [
      ...rules.value.map((rule) => ({ id: rule.id, label: textOf(rule, wishes.has(rule.id)) })),
      ...pins.value,
    ]
    const matches = (label: string): boolean => words.every((word) => startsAWord(word, label.toLowerCase()))
    hidden.value = new Set(
      all.filter(({ id, label }) => !inScope.has(id) || !matches(label)).map(({ id }) => id),
    )
  })

  return {
    query,
    scope,
    scopes,
    isActive: computed(() => query.value.trim() !== '' || scope.value !== ALL),
    lets: (id) => !hidden.value.has(id),
    clear() {
      query.value = ''
      scope.value = ALL
    },
  }
}

/** "al" finds Alan but not Val, and "1" does not find the 21st. Scripts without spaces match anywhere. */
const startsAWord = (word: string, text: string): boolean =>
  text
    .split(word)
    .slice(0, -1)
    .some((before) => !/[\p{Script=Latin}\d]$/u.test(before))
