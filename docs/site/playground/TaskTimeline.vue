<script setup lang="ts">
import { computed } from 'vue';
import type { Picture, Span } from './tracing/picture';

const { picture, time } = defineProps<{ picture: Picture; time: number }>();

const length = computed(() =>
  Math.max(1, picture.steps.at(-1)?.time ?? 0, ...picture.spans.map(({ start, end }) => end ?? start)),
);

function barOf({ start, end = length.value }: Span): Record<string, string> {
  const percent = (ms: number): string => `${(100 * ms) / length.value}%`;
  return { marginLeft: percent(start), width: percent(Math.max(0, Math.min(end, time) - start)) };
}

function outcomeOf({ start, end, hasFailed }: Span): string {
  if (end === undefined || end > time) return 'running';
  return hasFailed ? 'failed' : `${Math.round(end - start)} ms`;
}
</script>

<template>
  <div class="timeline">
    <h2>Timeline <span class="hint">Each bar is one call, while it ran.</span></h2>
    <ol>
      <li v-for="(span, i) in picture.spans" :key="i" :class="{ future: span.start > time }">
        <samp :title="picture.columns[span.column].label">{{ span.text }}</samp>
        <span class="track"><span class="bar" :class="outcomeOf(span)" :style="barOf(span)" /></span>
        <span class="hint">{{ outcomeOf(span) }}</span>
      </li>
      <li aria-hidden="true">
        <span />
        <span class="axis hint">
          <span>0</span><span>{{ Math.round(length) }} ms</span>
        </span>
      </li>
    </ol>
    <p v-if="picture.isTimelineCut" class="cut">
      The timeline is cut after {{ picture.spans.length }} calls.
    </p>
  </div>
</template>

<style>
.timeline li {
  display: grid;
  grid-template-columns: 56px 1fr 52px;
  align-items: center;
  gap: 6px;
}
.timeline samp {
  overflow: hidden;
  font-size: 13px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.timeline .track {
  background: var(--vp-c-bg-alt);
}
.timeline .bar {
  display: block;
  min-width: 2px;
  height: 16px;
  border-radius: 3px;
  background: var(--vp-c-green-3);
}
.timeline .bar.running {
  background: var(--vp-c-yellow-3);
}
.timeline .bar.failed {
  background: var(--vp-c-red-3);
}
.timeline .axis {
  display: flex;
  justify-content: space-between;
}
</style>
