import type { Fragment } from '../core/fragment';
import type { Loop } from './generate';
import { MAX_PARTS, type Part } from './part';

/** What is remembered of one pipeline in the user's code. It refers to none of the user's values. */
export interface Site {
  readonly fragments: readonly Fragment[];
  /** The full key of the pipeline that it is for; undefined once several have been seen to share its quick key. */
  owner: number | undefined;
  /** Source elements since the owner was last checked. */
  unchecked: number;
  /** Source elements read without a loop. */
  work: number;
  loop: Loop | undefined;
  /** Whether it has run since the last sweep. */
  recent: boolean;
}

export const MAX_SITES = 1024;

/** A prime, so that pipelines which take turns are each checked. */
const CHECK_EVERY = 8191;

export const sites = new Map<number, Site>();

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 0x01000193);
}

/**
 * Hashes the fragments and the text of the first so many callbacks, sampling up to so many characters of each.
 * A collision costs only speed: any loop is right for every pipeline that has its fragments.
 */
function keyOf(first: Part, callbacks: number, characters: number): number {
  let hash = characters;
  for (let part: Part | undefined = first; part; part = part.next) {
    hash = mix(hash, part.code.id);
    if (part.fn === undefined || callbacks-- <= 0) continue;
    const text: string = Function.prototype.toString.call(part.fn);
    const step = 1 + ((text.length / characters) | 0);
    hash = mix(hash, text.length);
    for (let i = text.length - 1; i >= 0; i -= step) hash = mix(hash, text.charCodeAt(i));
  }
  return hash >> 1;
}

const quickKey = (first: Part): number => keyOf(first, 1, 8);
const fullKey = (first: Part): number => keyOf(first, MAX_PARTS, 256);

function fits({ fragments }: Site, first: Part): boolean {
  let count = 0;
  for (let part: Part | undefined = first; part; part = part.next) {
    if (fragments[count++] !== part.code) return false;
  }
  return count === fragments.length;
}

/**
 * Frees at least half of the cache, sparing loops in use. A site that goes must earn its loop again,
 * so however many pipelines there are, compiling stays a bounded share of the work.
 */
function sweep(): void {
  let spared = 0;
  for (const [key, site] of sites) {
    if ((site.loop || site.owner === undefined) && site.recent && spared++ < MAX_SITES / 2)
      site.recent = false;
    else sites.delete(key);
  }
}

function lookUp(key: number, first: Part): Site {
  let site = sites.get(key);
  if (!site || !fits(site, first)) {
    if (sites.size >= MAX_SITES) sweep();
    const fragments: Fragment[] = [];
    for (let part: Part | undefined = first; part; part = part.next) fragments.push(part.code);
    site = { fragments, owner: fullKey(first), unchecked: 0, work: 0, loop: undefined, recent: true };
    sites.set(key, site);
  }
  site.recent = true;
  return site;
}

/**
 * Reading every callback's text takes longer than a short pass. So the first callback stands for them all,
 * until one of the occasional checks shows that another pipeline starts in the same way.
 * @param size How many elements the pass has, or `UNKNOWN`.
 */
export function siteOf(first: Part, size: number): Site {
  const site = lookUp(quickKey(first), first);
  if (site.owner !== undefined) {
    site.unchecked += size < CHECK_EVERY ? size : CHECK_EVERY;
    if (site.unchecked < CHECK_EVERY) return site;
    site.unchecked -= CHECK_EVERY;
    if (site.owner === fullKey(first)) return site;
    site.owner = site.loop = undefined;
  }
  return lookUp(fullKey(first), first);
}
