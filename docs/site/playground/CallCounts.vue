<script setup lang="ts">
import { computed } from 'vue';
import type { Picture } from './tracing/picture';

const { picture, calls } = defineProps<{ picture: Picture; calls: readonly number[] }>();

const onArrays = computed(() => (Array.isArray(picture.onArrays) ? picture.onArrays : undefined));
const rows = computed(() =>
  picture.columns.flatMap(({ label, hasCallback }, i) =>
    hasCallback ? { label, here: calls[i] ?? 0, onArrays: onArrays.value?.[i] } : [],
  ),
);

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
const shown = (count?: number): string => count?.toLocaleString('en') ?? '–';
</script>

<template>
  <div class="counts">
    <h2>Callback calls</h2>
    <p v-if="rows.length === 0" class="hint">This chain has no callbacks.</p>
    <template v-else>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">seqwise</th>
            <th scope="col">Arrays</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, i) in rows" :key="i">
            <th scope="row">{{ row.label }}</th>
            <td>{{ shown(row.here) }}</td>
            <td>{{ shown(row.onArrays) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">In all</th>
            <td>{{ shown(sum(calls)) }}</td>
            <td>{{ shown(onArrays && sum(onArrays)) }}</td>
          </tr>
        </tfoot>
      </table>
      <p v-if="onArrays" class="hint">
        With arrays, each stage reads all of its input before the next one starts.
      </p>
      <p v-else-if="picture.isComplete" class="hint">
        {{ picture.onArrays ?? 'The run on arrays has not ended.' }}
      </p>
      <p v-else class="hint">These are the calls up to where the picture is cut.</p>
    </template>
  </div>
</template>

<style>
.counts table {
  width: 100%;
  margin-bottom: 6px;
  border-collapse: collapse;
  font-size: 14px;
  font-variant-numeric: tabular-nums;
}
.counts :is(th, td) {
  border-bottom: 1px solid var(--vp-c-divider);
  padding: 2px 4px;
  font-weight: normal;
  text-align: right;
}
.counts th[scope='row'] {
  text-align: left;
}
.counts tfoot :is(th, td) {
  font-weight: 700;
}
.counts .hint {
  line-height: 1.4;
}
</style>
