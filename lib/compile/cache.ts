import type { Fragment, Part } from '../core/fragment';
import type { Loop } from './generate';

/** What is remembered of one pipeline in the user's code. It refers to none of the user's values. */
export interface Site {
  readonly fragments: readonly Fragment[];
  /** Source elements read on the pull path. */
  work: number;
  loop: Loop | undefined;
  /** Whether it has run since the last sweep. */
  recent: boolean;
}

export const MAX_SITES = 1024;

/** A longer callback is told apart by its length and this much of its start. */
const HASHED_CHARACTERS = 160;

export const sites = new Map<number, Site>();

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 0x01000193);
}

/** A collision costs only speed: any loop is right for every pipeline that has its fragments. */
function keyOf(parts: readonly Part[], fragments: readonly Fragment[]): number {
  let hash = 1;
  for (let i = 0; i < parts.length; i++) {
    hash = mix(hash, fragments[i].id);
    const { fn } = parts[i];
    if (fn === undefined) continue;
    const text: string = Function.prototype.toString.call(fn);
    hash = mix(hash, text.length);
    const end = Math.min(text.length, HASHED_CHARACTERS);
    for (let j = 0; j < end; j++) hash = mix(hash, text.charCodeAt(j));
  }
  return hash >> 1;
}

/**
 * Frees at least half of the cache, sparing loops in use. A site that goes must earn its loop again,
 * so however many pipelines there are, compiling stays a bounded share of the work.
 */
function sweep(): void {
  let spared = 0;
  for (const [key, site] of sites) {
    if (site.loop && site.recent && spared++ < MAX_SITES / 2) site.recent = false;
    else sites.delete(key);
  }
}

export function siteOf(parts: readonly Part[], fragments: readonly Fragment[]): Site {
  const key = keyOf(parts, fragments);
  let site = sites.get(key);
  if (
    site?.fragments.length !== fragments.length ||
    site.fragments.some((part, i) => part !== fragments[i])
  ) {
    if (sites.size >= MAX_SITES) sweep();
    sites.set(key, (site = { fragments, work: 0, loop: undefined, recent: true }));
  }
  site.recent = true;
  return site;
}
