<script setup lang="ts">
import { ChartBar } from '@lucide/vue'
import type { EncodingName, Source } from '@engine/window/jobs'
import CertifyButton from './CertifyButton.vue'
import EncodingPicker from './EncodingPicker.vue'

/** `refuted` is what has been found impossible, and so can be certified. */
defineProps<{ source: Source; refuted?: string }>()
defineEmits<{ compare: [] }>()
const encoding = defineModel<EncodingName>({ required: true })
</script>

<template>
  <section class="stack scroll hood" aria-label="Under the hood">
    <div class="row wrap">
      <EncodingPicker v-model="encoding" :source />
      <button class="button" @click="$emit('compare')"><ChartBar />Compare encodings</button>
    </div>
    <CertifyButton v-if="refuted" :source :claim="refuted" />
  </section>
</template>

<style scoped>
.hood {
  flex: none;
  max-height: 50%;
  padding: 10px 18px;
  border-bottom: 1px solid var(--line);
  background: var(--page);
}
</style>
