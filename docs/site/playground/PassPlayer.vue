<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import CallCounts from './CallCounts.vue';
import { sentenceFor } from './narration';
import PassGrid from './PassGrid.vue';
import TaskTimeline from './TaskTimeline.vue';
import type { Picture } from './tracing/picture';

const STEP_MS = 550;

const { picture } = defineProps<{ picture: Picture }>();

/** How many steps are shown. One more than there are shows the end of the pass. */
const position = ref(0);
const timer = ref<number>();
const end = computed(() => picture.steps.length + 1);
const isAtEnd = computed(() => position.value >= end.value);
const step = computed(() => picture.steps[position.value - 1]);
const calls = computed(() => (isAtEnd.value ? picture.calls : (step.value?.calls ?? [])));
const time = computed(() => (isAtEnd.value ? Infinity : (step.value?.time ?? 0)));

const sentence = computed(() => {
  if (step.value) return sentenceFor(picture, step.value);
  if (!isAtEnd.value) return 'Nothing has been read yet.';
  return picture.isComplete ? 'The pass is over. Press Play to watch it.' : 'The pass had not ended.';
});

function pause(): void {
  clearInterval(timer.value);
  timer.value = undefined;
}

function goTo(target: number): void {
  pause();
  position.value = Math.max(0, Math.min(target, end.value));
}

function play(): void {
  if (isAtEnd.value) position.value = 0;
  timer.value = window.setInterval(() => {
    position.value++;
    if (isAtEnd.value) pause();
  }, STEP_MS);
}

watch(
  () => picture,
  () => goTo(Infinity),
  { immediate: true },
);
onUnmounted(pause);
</script>

<template>
  <section class="player" aria-label="The pass">
    <div class="buttons">
      <button @click="timer ? pause() : play()">{{ timer ? 'Pause' : 'Play' }}</button>
      <button @click="goTo(position - 1)">Back</button>
      <button @click="goTo(isAtEnd ? 1 : position + 1)">Step</button>
      <input
        v-model.number="position"
        type="range"
        min="0"
        :max="end"
        aria-label="Position in the pass"
        @input="pause"
      />
      <span class="sentence" role="status">{{ sentence }}</span>
    </div>
    <div class="panes" :class="{ timed: picture.spans.length > 0 }">
      <PassGrid :picture="picture" :position="position" />
      <aside>
        <TaskTimeline v-if="picture.spans.length > 0" :picture="picture" :time="time" />
        <CallCounts :picture="picture" :calls="calls" />
      </aside>
    </div>
  </section>
</template>

<style>
.player {
  border-top: 1px solid var(--vp-c-divider);
  padding-top: 12px;
}
.player input {
  flex: 0 1 140px;
  min-width: 80px;
  appearance: auto;
  accent-color: var(--vp-c-brand-1);
}
.player .sentence {
  flex: 1 1 300px;
  overflow-wrap: anywhere;
  font-size: 14px;
}
.player .panes {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 24px;
  margin-top: 4px;
  padding: 8px 0;
}
.player aside {
  display: flex;
  flex-direction: column;
  gap: 20px;
}
@media (min-width: 860px) {
  .player .panes {
    grid-template-columns: minmax(0, 1fr) 250px;
  }
  .player .panes.timed {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  }
}
</style>
