<script setup lang="ts">
import { computed } from 'vue'
import {
  bitName,
  pairAsDrawn,
  pairByHand,
  setMatch,
  settingsOf,
  type Netlist,
  type Port,
} from '@engine/window/circuits'
import TabStrip from '../../ui/TabStrip.vue'
import { useCircuit } from '../context'

const { a, b } = defineProps<{ a: Netlist; b: Netlist }>()
const { tab, simulation, edit } = useCircuit()
const match = computed({
  get: () => (tab.content.check.match === 'position' ? 'In order made' : 'By name'),
  set: (how) => edit((drawing) => setMatch(drawing, how === 'In order made' ? 'position' : 'name')),
})

const groups = computed(() =>
  (['input', 'output'] as const).map((noun) => {
    const [own, others] = [a[`${noun}s`], b[`${noun}s`]]
    const pairs = settingsOf(tab.content)[`${noun}Pairs`] ?? []
    const owners = others.flatMap((port) =>
      port.bits.map((_, bit) => ({ port: port.name, bit: bitName(port, bit) })),
    )
    const paired = simulation.pairing.value?.[`${noun}s`]
    let place = 0
    const partnerOf = ({ name, bits }: Port): string | undefined => {
      const first = (place += bits.length) - bits.length
      if (paired) return owners[paired.indexOf(first)]?.[bits.length === 1 ? 'bit' : 'port']
      const stored = pairs.find((pair) => pair.a === name)
      const namesake = others.find((other) => other.name === name)?.name
      return stored?.fromRename ? (namesake ?? stored.b) : (stored?.b ?? namesake)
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
  edit((drawing) => pairByHand(drawing, noun, own, (target as HTMLSelectElement).value))
}
</script>

<template>
  <div class="row wrap">
    <TabStrip v-model="match" label="Match ports" :choices="['By name', 'In order made']" />
    <button class="button small" @click="edit(pairAsDrawn)">Top to bottom</button>
  </div>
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
