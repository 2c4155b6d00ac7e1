<script setup lang="ts">
import { ref } from 'vue'
import ModalDialog from '../ui/ModalDialog.vue'
import { host } from './host'
import { isDark } from './theme'

const inForce = ref('')
const typed = ref('')

function show(command: string | undefined): void {
  inForce.value = typed.value = command ?? ''
}
void host.desktop?.solverCommand().then(show)
</script>

<template>
  <ModalDialog title="Settings">
    <label class="row"><input v-model="isDark" type="checkbox" />Dark theme</label>
    <h3>Another SAT solver</h3>
    <p class="muted">
      Any program that speaks the SAT Competition format can find a solution, find the best, and compare
      circuits in place of ours. Its models are checked as ours are.
    </p>
    <form
      v-if="host.desktop"
      class="row"
      @submit.prevent="host.desktop.setSolverCommand(typed.trim()).then(show)"
    >
      <input v-model="typed" class="field grow mono" aria-label="Solver command" placeholder="kissat -q" />
      <button class="button" :disabled="typed.trim() === inForce">Apply</button>
    </form>
    <p v-else>In a browser, name it at the start: <code>clausework serve --solver kissat</code></p>
  </ModalDialog>
</template>
