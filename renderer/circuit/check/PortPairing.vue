<script setup lang="ts">
import { computed } from 'vue'
import { bitName, type Netlist, type Port } from '@engine/circuit/netlist'
import TabStrip from '../../ui/TabStrip.vue'
import { useCircuit } from '../context'

const { a, b } = defineProps<{ a: Netlist; b: Netlist }>()
const { tab, simulation } = useCircuit()
const match = computed({
  get: () => (tab.content.check.match === 'position' ? 'By position' : 'By name'),
  set: (how) =>
    tab.edit(
      (drawing) =>
        (drawing.check = {
          ...drawing.check,
          match: how === 'By position' ? 'position' : 'name',
          inputPairs: undefined,
          outputPairs: undefined,
        }),
    ),
})

const groups = computed(() =>
  (['input', 'output'] as const).map((noun) => {
    const [own, others] = [a[`${noun}s`], b[`${noun}s`]]
    const byHand = tab.content.check[`${noun}Pairs`] ?? []
    const owners = others.flatMap(({ name, bits }) => bits.map(() => name))
    const paired = simulation.pairing.value?.[`${noun}s`]
    let place = 0
    const partnerOf = ({ name, bits }: Port): string | undefined => {
      const first = (place += bits.length) - bits.length
      return (
        byHand.find((pair) => pair.a === name)?.b ??
        (paired ? owners[paired.indexOf(first)] : others.find((other) => other.name === name)?.name)
      )
    }
    const choicesFor = ({ bits }: Port): string[] => [
      ...new Set(
        others.flatMap((other) =>
          other.bits.length === bits.length
            ? other.name
            : bits.length === 1
              ? other.bits.map((_, bit) => bitName(other, bit))
              : [],
        ),
      ),
    ]
    return {
      noun,
      rows: own.map((port) => ({ name: port.name, partner: partnerOf(port), choices: choicesFor(port) })),
    }
  }),
)

function pair(noun: 'input' | 'output', own: string, { target }: Event): void {
  const chosen = { a: own, b: (target as HTMLSelectElement).value }
  tab.edit(
    ({ check }) =>
      (check[`${noun}Pairs`] = [
        ...(check[`${noun}Pairs`] ?? []).filter((other) => other.a !== chosen.a && other.b !== chosen.b),
        chosen,
      ]),
  )
}
</script>

<template>
  <TabStrip v-model="match" label="Match ports" :choices="['By name', 'By position']" />
  <table class="data">
    <thead>
      <tr>
        <th>{{ a.name }}</th>
        <th>{{ b.name }}</th>
      </tr>
    </thead>
    <tbody v-for="{ noun, rows } in groups" :key="noun">
      <tr v-for="{ name, partner, choices } in rows" :key="name" :class="{ 'is-marked': !partner }">
        <td>
          <span class="muted">{{ noun }}</span> {{ name }}
        </td>
        <td>
          <select
            :aria-label="`Partner of ${noun} ${name}`"
            :value="partner ?? ''"
            @change="pair(noun, name, $event)"
          >
            <option value="" disabled>no partner</option>
            <option
              v-for="choice in new Set([...(partner ? [partner] : []), ...choices])"
              :key="choice"
              :value="choice"
            >
              {{ choice }}
            </option>
          </select>
        </td>
      </tr>
    </tbody>
  </table>
</template>
