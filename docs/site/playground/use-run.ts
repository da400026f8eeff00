import { onUnmounted, ref, shallowRef, type Ref } from 'vue';
import type { Message, Output } from './messages';
import type { Picture } from './tracing/picture';

const LIMIT_SECONDS = 3;
const TOO_LONG = `Stopped after ${LIMIT_SECONDS} seconds. Is there an endless loop? End an endless sequence with take or takeWhile.`;

export interface Run {
  readonly outputs: Ref<Output[]>;
  readonly pictures: Ref<Picture[]>;
  readonly state: Ref<'idle' | 'running' | 'over'>;
  start(code: string): void;
  clear(): void;
}

/** Runs code in a worker, and keeps what it reports. */
export function useRun(): Run {
  const outputs = ref<Output[]>([]);
  const pictures = shallowRef<Picture[]>([]);
  const state: Run['state'] = ref('idle');
  let worker: Worker | undefined;
  let timer: number | undefined;

  function stop(error?: string): void {
    clearTimeout(timer);
    if (worker) worker.onmessage = null;
    worker?.terminate();
    if (error) outputs.value.push({ kind: 'error', text: error });
    state.value = 'over';
  }

  function limit(error?: string): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => stop(error), LIMIT_SECONDS * 1000);
  }

  function receive({ data }: MessageEvent<Message>): void {
    if (data.type === 'started') limit(TOO_LONG);
    else if (data.type === 'evaluated') limit();
    else if (data.type === 'output') outputs.value.push(data.output);
    else if (data.type === 'pictures') pictures.value = data.pictures;
    // The worker lives on until its limit, as a timer or a promise may yet print or fail.
    else if (data.type === 'done') state.value = 'over';
  }

  function clear(): void {
    stop();
    outputs.value = [];
    pictures.value = [];
    state.value = 'idle';
  }

  function start(code: string): void {
    clear();
    state.value = 'running';
    worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = receive;
    worker.onerror = () => stop('The worker that runs the code could not be loaded.');
    worker.postMessage(code);
  }

  onUnmounted(clear);
  return { outputs, pictures, state, start, clear };
}
