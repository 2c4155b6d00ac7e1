<script setup lang="ts">
import type { VNodeChild } from 'vue'
import type { Page, Place } from './page'
import { renderPage } from './render'

const { page } = defineProps<{ page: Page }>()
const emit = defineEmits<{ go: [place: Place] }>()
const Blocks = (): VNodeChild => renderPage(page, (place) => emit('go', place))
</script>

<template>
  <article class="prose padded"><Blocks /></article>
</template>

<!-- Not scoped: the elements are made by a render function. -->
<style>
.prose {
  max-width: 860px;
  margin: 0 auto;
  line-height: 1.6;
  overflow-wrap: break-word;
}
.prose > *,
.prose li > * {
  margin-bottom: 10px;
}
.prose h1 {
  font-size: 20px;
  font-weight: 660;
  line-height: 1.3;
  letter-spacing: -0.01em;
}
.prose :is(h2, h3) {
  margin: 22px 0 6px;
}
.prose [data-anchor] {
  scroll-margin-top: 16px;
  outline: none;
}
.prose :is(ul, ol) {
  padding-left: 22px;
  list-style: revert;
}
.prose li {
  margin: 5px 0;
}
.prose a {
  color: var(--accent);
  text-underline-offset: 2px;
}
.prose strong {
  font-weight: 620;
}
.prose code {
  /* So that a line breaks before an option, not after its dashes. */
  display: inline-block;
  max-width: 100%;
  line-height: 1.35;
  padding: 1px 4px;
  border-radius: 4px;
  background: var(--sunken);
  font-size: 12px;
}
.prose pre {
  padding: 10px 12px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 12px;
  white-space: pre;
  overflow-x: auto;
}
.prose img {
  display: block;
  max-width: 100%;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.prose table {
  font-size: 12.5px;
}
.prose td {
  min-width: 96px;
  vertical-align: top;
}
</style>
