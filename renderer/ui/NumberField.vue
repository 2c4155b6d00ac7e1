<script setup lang="ts">
const { min = 0, max = Number.MAX_SAFE_INTEGER } = defineProps<{
  label: string
  min?: number
  max?: number
  hasFraction?: boolean
}>()
const value = defineModel<number>({ required: true })

/** What is not a number of the right kind and range is left on the screen, marked, and changes nothing. */
function update({ target }: Event): void {
  const field = target as HTMLInputElement
  field.ariaInvalid = String(!field.validity.valid)
  if (field.validity.valid) value.value = field.valueAsNumber
}
</script>

<template>
  <input
    class="field"
    type="number"
    required
    :aria-label="label"
    :title="`${label}: a ${hasFraction ? '' : 'whole '}number from ${min}`"
    :step="hasFraction ? 'any' : undefined"
    :min
    :max
    :value
    @input="update"
  />
</template>
