import { defineAsyncComponent } from 'vue'

/** Monaco is large, so it is loaded when a text is first shown. */
export const CodeEditor = defineAsyncComponent(() => import('./CodeEditor.vue'))
