<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import { createEditor, showErrors } from './editor';
import type { Output } from './messages';

const code = defineModel<string>({ required: true });
const props = defineProps<{ outputs: readonly Output[] }>();
const emit = defineEmits<{ run: [] }>();
const parent = useTemplateRef('parent');
let view: EditorView;

function showCode(): void {
  const { doc } = view.state;
  if (doc.toString() !== code.value)
    view.dispatch({ changes: { from: 0, to: doc.length, insert: code.value } });
}

function edit(text: string): void {
  code.value = text;
}

onMounted(() => {
  view = createEditor(parent.value!, edit, () => emit('run'));
  showCode();
});
onUnmounted(() => view.destroy());
watch(code, showCode);
watch(
  () => [...props.outputs],
  (outputs) => showErrors(view, outputs),
);
</script>

<template>
  <div ref="parent" class="editor" />
</template>

<style>
.editor .cm-editor {
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  overflow: hidden;
  background: var(--vp-c-bg-alt);
  font-size: 14px;
}
.editor .cm-editor.cm-focused {
  outline: 2px solid var(--vp-c-brand-1);
}
.editor .cm-editor .cm-scroller {
  font-family: var(--vp-font-family-mono);
  line-height: 1.55;
}
.editor .cm-editor .cm-gutters {
  border: none;
  background: none;
  color: var(--vp-c-text-2);
}
.editor .cm-editor .cm-cursor {
  border-color: var(--vp-c-text-1);
}
.editor .cm-editor .cm-selectionBackground {
  background: var(--vp-c-brand-soft) !important;
}
.error-note {
  border-left: 3px solid var(--vp-c-red-1);
  padding: 2px 8px;
  background: var(--vp-c-red-soft);
  color: var(--vp-c-red-1);
}
</style>
