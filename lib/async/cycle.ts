import { endlessError } from '../core/limits';
import { certainSize, CYCLES, END, ENDLESS, ONCE } from '../core/pull';
import { Computed } from '../sources/indexed';
import { Flatten, type Inner } from './flatten';
import type { AsyncPull } from './pull';
import { stage, type AsyncRecipe } from './recipe';
import { Scope } from './scope';
import { stepped } from './stepped';
import { items, SyncSource } from './sync-source';

export function cycle<T>(input: AsyncRecipe<T>): AsyncRecipe<T> {
  return stage('cycle', input, (first, outer) => {
    const memory: T[] | undefined = first.traits & ONCE ? [] : undefined;
    let lap = 0;
    let lapIsEmpty = false;
    let refusing: string | undefined;

    const laps = new Computed(Infinity, (index) => (lapIsEmpty ? END : ((lapIsEmpty = true), (lap = index))));
    const openLap = (): Inner => {
      const scope = new Scope(outer.watcher);
      return lap === 0 ? [first] : memory ? [items(memory)] : [input.plan(scope), scope];
    };
    const elements: AsyncPull<T> = new Flatten(new SyncSource(laps), openLap);
    elements.traits = first.traits | (certainSize(first) > 0 ? ENDLESS : CYCLES);
    elements.expectEnd = (method) => void (refusing = method);

    return stepped<T, T>(elements, {
      accept(value) {
        if (refusing) throw endlessError(refusing);
        if (lap === 0) memory?.push(value);
        lapIsEmpty = false;
        return value;
      },
    });
  });
}
