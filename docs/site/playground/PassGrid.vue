<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { cellText, sentenceFor, unreadTexts } from './narration';
import type { Picture, Step } from './tracing/picture';

const { picture, position } = defineProps<{ picture: Picture; position: number }>();
const scroller = useTemplateRef('scroller');

type Cell = (Step & { number: number }) | undefined;

const rows = computed(() => {
  const rows: Cell[][] = [];
  picture.steps.forEach((step, i) => {
    rows[step.row] ??= picture.columns.map(() => undefined);
    rows[step.row][step.column] = { ...step, number: i + 1 };
  });
  return rows;
});
const isAtEnd = computed(() => position > picture.steps.length);

/** Scrolls the grid, and not the page, to the current step. */
function follow(): void {
  const current = scroller.value!.querySelector('.current')?.parentElement;
  const { clientWidth, clientHeight } = scroller.value!;
  if (current)
    scroller.value!.scrollTo(current.offsetLeft - clientWidth / 2, current.offsetTop - clientHeight / 2);
}

watch(() => position, follow, { flush: 'post' });
</script>

<template>
  <div>
    <h2>The pass <span class="hint">Stages go across, and time goes down.</span></h2>
    <div
      ref="scroller"
      class="grid"
      tabindex="0"
      role="region"
      aria-label="Each element's way through the stages"
    >
      <table>
        <thead>
          <tr>
            <th v-for="(column, i) in picture.columns" :key="i" scope="col">{{ column.label }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, r) in rows" :key="r">
            <td
              v-for="(cell, c) in row"
              :key="c"
              :class="{ reached: cell && row[c - 1] && cell.number <= position }"
            >
              <span
                v-if="cell"
                class="chip"
                :class="[cell.fate, { future: cell.number > position, current: cell.number === position }]"
                :title="sentenceFor(picture, cell)"
                >{{ cellText(cell) }}</span
              >
            </td>
          </tr>
          <tr
            v-for="(text, i) in picture.unread ? unreadTexts(picture.unread) : []"
            :key="-i - 1"
            :class="{ future: !isAtEnd }"
          >
            <td>
              <span class="chip unread">{{ text }}</span>
            </td>
            <td class="hint" :colspan="picture.columns.length - 1">never pulled</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="picture.isCut" class="cut">
      The picture is cut after {{ picture.steps.length }} steps. The pass went on.
    </p>
    <p v-if="picture.result" class="result" :class="{ future: !isAtEnd }">
      Result <span class="chip received">{{ picture.result }}</span>
    </p>
  </div>
</template>

<style>
.player h2 .hint {
  margin-left: 6px;
  font-weight: normal;
}
.player .grid {
  position: relative;
  max-height: 620px;
  overflow: auto;
}
.player .grid table {
  width: 100%;
  border-collapse: collapse;
}
.player .grid th {
  position: sticky;
  top: 0;
  z-index: 1;
  padding: 4px 8px;
  background: var(--vp-c-bg-alt);
  font: 600 13px var(--vp-font-family-mono);
  text-align: left;
}
.player .grid td {
  position: relative;
  border-bottom: 1px solid var(--vp-c-divider);
  padding: 3px 18px 3px 0;
}
.player .grid td.reached::before {
  content: '→';
  position: absolute;
  top: 50%;
  right: 100%;
  transform: translate(-2px, -50%);
  color: var(--vp-c-text-2);
  font-size: 13px;
}
.player .chip {
  display: inline-block;
  width: max-content;
  max-width: 220px;
  border-radius: 6px;
  padding: 2px 8px;
  overflow-wrap: anywhere;
  font: 13px/20px var(--vp-font-family-mono);
  vertical-align: middle;
}
.player .result .chip {
  max-width: 100%;
}
.player .given {
  background: var(--vp-c-brand-soft);
}
.player :is(.dropped, .unmatched, .threw) {
  background: var(--vp-c-red-soft);
  color: var(--vp-c-red-1);
}
.player :is(.held, .started) {
  background: var(--vp-c-yellow-soft);
  color: var(--vp-c-yellow-1);
}
.player :is(.received, .matched) {
  background: var(--vp-c-green-soft);
  color: var(--vp-c-green-1);
}
.player :is(.unread, .jumped) {
  outline: 1px dashed var(--vp-c-border);
  outline-offset: -1px;
  color: var(--vp-c-text-2);
}
.player .current {
  outline: 2px solid var(--vp-c-text-1);
}
.player .future {
  visibility: hidden;
}
.player :is(.cut, .result) {
  margin-top: 8px;
  font-size: 14px;
  font-weight: 600;
}
@media (max-width: 520px) {
  .player .chip {
    width: auto;
    max-width: 110px;
    padding: 2px 3px;
    overflow-wrap: break-word;
    font-size: 11px;
    line-height: 15px;
  }
  .player .grid th {
    padding: 4px 3px;
    font-size: 11px;
  }
  .player .grid td {
    padding-right: 13px;
  }
  .player .grid td.reached::before {
    transform: translate(-1px, -50%);
    font-size: 11px;
  }
}
</style>
