<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch, watchEffect } from 'vue'
import type { Fault } from '@engine/window/words'
import { isDark } from '../shell/theme'
import { applyTheme, monaco } from './monaco'

const props = defineProps<{
  label: string
  language: string
  readonly?: boolean
  fault?: Fault
  litLines?: readonly number[]
  /** Remarks to show after the ends of lines. */
  remarks?: readonly { line: number; text: string }[]
}>()
const text = defineModel<string>({ required: true })
const emit = defineEmits<{ point: [line: number | undefined] }>()
/** Generated text is set close and unwrapped. Verilog is always somebody's writing. */
const isListing = props.readonly && props.language !== 'verilog'
const container = useTemplateRef('container')
const model = monaco.editor.createModel(text.value, props.language)
let editor: monaco.editor.IStandaloneCodeEditor | undefined
let decorations: string[] = []

model.setEOL(monaco.editor.EndOfLineSequence.LF)
model.onDidChangeContent(({ isFlush }) => !isFlush && (text.value = model.getValue()))
watch(isDark, applyTheme, { immediate: true, flush: 'post' })
watch(
  () => props.language,
  (language) => monaco.editor.setModelLanguage(model, language),
)
watch(text, (value) => {
  if (value === model.getValue()) return
  const view = editor?.saveViewState() ?? null
  model.setValue(value)
  editor?.restoreViewState(view)
})

watchEffect(() => {
  const { line, column, message = '' } = props.fault ?? {}
  const startLineNumber = Math.min(line ?? 1, model.getLineCount())
  const endColumn = column
    ? (model.getWordAtPosition({ lineNumber: startLineNumber, column })?.endColumn ?? column + 1)
    : model.getLineMaxColumn(startLineNumber)
  const marker = {
    message,
    severity: monaco.MarkerSeverity.Error,
    startLineNumber,
    endLineNumber: startLineNumber,
    startColumn: column ?? 1,
    endColumn,
  }
  monaco.editor.setModelMarkers(model, 'clausework', line === undefined ? [] : [marker])
})

watchEffect(
  () => {
    const endOf = (line: number): monaco.Range => new monaco.Range(line, Infinity, line, Infinity)
    const lit = (props.litLines ?? []).map((line) => ({
      range: endOf(line),
      options: { isWholeLine: true, className: 'lit-line' },
    }))
    const remarks = (props.remarks ?? []).map(({ line, text: content }) => ({
      range: endOf(line),
      options: {
        showIfCollapsed: true,
        after: {
          content: `   ${content}`,
          inlineClassName: 'line-remark',
          cursorStops: monaco.editor.InjectedTextCursorStops.None,
        },
      },
    }))
    decorations = model.deltaDecorations(decorations, [...lit, ...remarks])
  },
  { flush: 'post' },
)

onMounted(() => {
  if (!container.value) return
  editor = monaco.editor.create(container.value, {
    model,
    ariaLabel: props.label,
    readOnly: props.readonly,
    automaticLayout: true,
    fontFamily: getComputedStyle(container.value).getPropertyValue('--mono'),
    fontSize: 13.5,
    lineHeight: isListing ? 20 : 24,
    padding: { top: 10 },
    wordWrap: isListing ? 'off' : 'on',
    renderFinalNewline: 'on',
    minimap: { enabled: false },
    scrollBeyondLastLine: false,
    renderLineHighlight: 'none',
    overviewRulerLanes: 0,
    lineNumbersMinChars: 4,
    acceptSuggestionOnEnter: 'off',
    // A bracket or quote that is typed over a selection replaces it, as any other character does.
    autoSurround: 'never',
    // The system's Cut, Copy and Paste reach a text area, but not the newer edit context.
    editContext: false,
    fixedOverflowWidgets: true,
    bracketPairColorization: { enabled: false },
    unicodeHighlight: { ambiguousCharacters: false },
  })
  editor.onMouseMove(({ target }) => emit('point', target.position?.lineNumber))
  editor.onMouseLeave(() => emit('point', undefined))
  editor.onDidChangeCursorPosition(
    ({ position, source }) => source === 'keyboard' && emit('point', position.lineNumber),
  )
})

onBeforeUnmount(() => {
  editor?.dispose()
  model.dispose()
})

defineExpose({
  reveal: (line: number) => editor?.revealLineNearTop(line),
  insert(typed: string) {
    editor?.focus()
    editor?.trigger('symbols', 'type', { text: typed })
  },
})
</script>

<template>
  <div class="grow frame"><div ref="container" class="code" /></div>
</template>

<style scoped>
.frame {
  position: relative;
}
.code {
  position: absolute;
  inset: 0;
}
.code :deep(.lit-line) {
  background: var(--accent-soft);
}
.code :deep(.line-remark) {
  color: var(--muted) !important;
  font-style: italic;
}
.code :deep(.monaco-editor) {
  outline: none;
}
</style>
