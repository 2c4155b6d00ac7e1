<script setup lang="ts">
import { CircuitBoard } from '@lucide/vue'
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { computed, ref, useTemplateRef } from 'vue'
import type { Drawing } from '@engine/window/circuits'
import { circuitNamesIn, stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { toFault, type Fault } from '@engine/window/words'
import type { JobStatus } from '../results/use-job'
import { importDrawing } from '../shell/files'
import { neighboursOf } from '../shell/follow-files'
import { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { useWorkspace } from '../shell/workspace'
import { CodeEditor } from '../ui/code-editor'
import ComparedDrawing from './ComparedDrawing.vue'
import { withComparison, type Asked } from './draw-as-gates'
import ModuleSummary from './ModuleSummary.vue'
import { useCompared } from './use-compared'
import VerilogComparison from './VerilogComparison.vue'

const GRIP = { coarse: 10, fine: 3 }

const { tab } = defineProps<{ tab: Tab<string> }>()
const workspace = useWorkspace()
const compared = useCompared(tab)
const answer = useTemplateRef<{ job: JobStatus } & Partial<Asked>>('answer')
/** The values at the drawing's ports in the counterexample on view. */
const shown = ref<Record<string, number | string>>()

const modules = computed(() => circuitNamesIn(tab.content))
const circuit = computed(() => modules.value.find((name) => name === tab.parameters?.module))
const source = computed((): Source => ({
  file: { name: tab.name, content: tab.content },
  neighbours: neighboursOf(tab as Tab),
  circuit: circuit.value,
}))
const fault = computed(() => answer.value?.job.fault)

/** A text whose reference cannot be drawn is still drawn, by itself. */
async function draw(): Promise<void> {
  const file = { ...source.value.file, neighbours: neighboursOf(tab as Tab) }
  const { input, mark } = answer.value ?? {}
  let drawing: Drawing | undefined
  let refusal: Fault | undefined
  try {
    drawing = await importDrawing(file, circuit.value, true)
    if (compared.value && input) drawing = await withComparison(drawing, compared.value, { input, mark })
  } catch (error) {
    refusal = toFault(error)
  }
  if (drawing) workspace.add(new Tab('circuit', `${circuit.value ?? stemOf(tab.name)}.cwc`, drawing))
  if (refusal) workspace.refuse(refusal)
}
</script>

<template>
  <Workbench :source :answer-share="29">
    <SplitterGroup class="grow" direction="horizontal">
      <SplitterPanel class="fill" :min-size="25">
        <div class="bar">
          <span v-if="compared" class="muted role">Submission</span>
          <select
            v-if="modules.length > 1"
            aria-label="Module"
            :value="circuit ?? ''"
            @change="tab.setParameter('module', ($event.target as HTMLSelectElement).value)"
          >
            <option value="">The outermost module</option>
            <option v-for="name in modules" :key="name">{{ name }}</option>
          </select>
          <strong v-else class="clip name">{{ modules[0] }}</strong>
          <span class="grow" />
          <button class="button quiet" @click="draw"><CircuitBoard />Draw as gates</button>
        </div>
        <CodeEditor
          label="Verilog"
          language="verilog"
          :model-value="tab.content"
          :fault="fault?.file === tab.name ? fault : undefined"
          @update:model-value="tab.replace($event, 'typing')"
        />
      </SplitterPanel>
      <SplitterResizeHandle
        class="handle"
        aria-label="Divider between the text and its reference"
        :disabled="workspace.active !== tab"
        :hit-area-margins="GRIP"
      />
      <SplitterPanel class="fill" :default-size="45" :min-size="20">
        <ComparedDrawing :tab :compared :shown />
      </SplitterPanel>
    </SplitterGroup>
    <template #answer>
      <div class="grow scroll stack padded" tabindex="0" role="region" aria-label="Answer">
        <VerilogComparison v-if="compared" ref="answer" :tab :source :compared @show="shown = $event" />
        <ModuleSummary v-else ref="answer" :source />
        <p v-if="fault?.file && fault.file !== tab.name" class="muted small">That is in {{ fault.file }}.</p>
      </div>
    </template>
  </Workbench>
</template>

<style scoped>
.handle {
  flex: 0 0 1px;
  background: var(--line);
}
select {
  min-width: 0;
  font-weight: 600;
}
.role {
  padding-left: 6px;
}
.name {
  padding-left: 6px;
  font-weight: 600;
}
</style>
