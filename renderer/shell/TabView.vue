<script setup lang="ts">
import { provide, ref, watchEffect } from 'vue'
import { editors } from './editors'
import { providePointing } from './pointing'
import { TAB, type Tab } from './tab'

const { tab, isActive } = defineProps<{ tab: Tab; isActive: boolean }>()
providePointing()
provide(TAB, tab)

// A tab starts its work when it is first seen, and goes on with it behind the others.
const wasSeen = ref(false)
watchEffect(() => (wasSeen.value ||= isActive))
</script>

<template>
  <div
    v-if="wasSeen"
    class="view"
    :data-tab="tab.id"
    :class="{ hidden: !isActive }"
    :inert="!isActive"
    :aria-hidden="!isActive"
  >
    <component :is="editors[tab.kind]" :tab />
  </div>
</template>

<style scoped>
.view {
  position: absolute;
  inset: 0;
}
.hidden {
  visibility: hidden;
  opacity: 0;
}
</style>
