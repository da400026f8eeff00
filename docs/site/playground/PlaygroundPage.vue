<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref } from 'vue';
import CodeEditor from './CodeEditor.vue';
import { codeIn, fragmentFor } from './link';
import PassPlayer from './PassPlayer.vue';
import { PRESETS, type Preset } from './presets';
import { MAX_PASSES } from './tracing/picture';
import { useRun } from './use-run';

const { outputs, pictures, state, start, clear } = useRun();
const code = ref('');
const notice = ref('');
const chosenPass = ref(0);
const preset = computed(() => PRESETS.find((each) => each.code === code.value));

function run(): void {
  notice.value = '';
  chosenPass.value = 0;
  start(code.value);
}

function choose(chosen: Preset): void {
  code.value = chosen.code;
  run();
}

/** Anyone can write a link, so its code is shown and not run. */
function openLink(): boolean {
  const linked = codeIn(location.hash);
  if (linked === null) return false;
  clear();
  code.value = linked;
  notice.value = 'This code came from a link. Read it, then press Run.';
  return true;
}

async function copyLink(): Promise<void> {
  history.replaceState(history.state, '', fragmentFor(code.value));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = 'The link is copied.';
  } catch {
    notice.value = 'The link is in the address bar.';
  }
}

onMounted(() => {
  addEventListener('hashchange', openLink);
  if (!openLink()) choose(PRESETS[0]);
});
onUnmounted(() => removeEventListener('hashchange', openLink));
</script>

<template>
  <main class="playground" :data-state="state">
    <h1>Playground</h1>
    <div class="buttons presets" role="group" aria-label="Examples">
      <button v-for="each in PRESETS" :key="each.title" :aria-pressed="each === preset" @click="choose(each)">
        {{ each.title }}
      </button>
    </div>
    <p v-if="preset">{{ preset.lesson }}</p>

    <CodeEditor v-model="code" :outputs="outputs" @run="run" />
    <div class="buttons">
      <button class="primary" aria-keyshortcuts="Control+Enter" @click="run">Run</button>
      <button @click="copyLink">Copy link</button>
      <span class="notice" role="status">{{
        state === 'running' ? 'Running…' : notice || 'Ctrl+Enter runs it too.'
      }}</span>
    </div>

    <ul class="outputs" aria-label="Results" aria-live="polite">
      <li v-for="(output, i) in outputs" :key="i" :class="output.kind">
        <span v-if="output.line" class="hint">Line {{ output.line }}</span>
        <samp>{{ output.text }}</samp>
      </li>
    </ul>

    <label v-if="pictures.length > 1">
      Pass
      <select v-model="chosenPass">
        <option v-for="({ columns }, i) in pictures" :key="i" :value="i">
          {{ i + 1 }}: {{ columns.map((column) => column.label).join(' → ') }}
        </option>
      </select>
      <span v-if="pictures.length === MAX_PASSES" class="hint">
        Only the first {{ MAX_PASSES }} are drawn.</span
      >
    </label>
    <PassPlayer v-if="pictures[chosenPass]" :picture="pictures[chosenPass]" />
    <p v-else-if="state === 'over'" class="hint">
      There is no pass to draw. A chain runs when it ends in a terminal, such as toArray().
    </p>
  </main>
</template>

<style>
.playground {
  display: flex;
  flex-direction: column;
  gap: 12px;
  max-width: 1080px;
  margin: 0 auto;
  padding: 20px 16px 64px;
}
.playground h1 {
  font-size: 24px;
  font-weight: 600;
}
.playground h2 {
  margin-bottom: 6px;
  font-size: 15px;
  font-weight: 600;
}
.playground .buttons {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
}
.playground button,
.playground select {
  max-width: 100%;
  min-height: 36px;
  border: 1px solid var(--vp-c-border);
  border-radius: 8px;
  padding: 0 12px;
  background: var(--vp-c-bg);
  font-size: 14px;
}
.playground select {
  appearance: auto;
}
.playground button.primary,
.playground button[aria-pressed='true'] {
  border-color: transparent;
  background: var(--vp-c-brand-1);
  color: var(--vp-c-bg);
  font-weight: 600;
}
.playground :is(button, select, input, [tabindex='0']):focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 2px;
}
.playground .hint,
.playground .notice {
  color: var(--vp-c-text-2);
  font-size: 13px;
}
.playground .outputs li {
  display: flex;
  align-items: baseline;
  gap: 10px;
}
.playground .outputs .hint {
  flex: none;
}
.playground .outputs samp {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
.playground .outputs .error {
  color: var(--vp-c-red-1);
}
</style>
