// Finds what is remembered of a call site: one chain in the user's code, with its terminal.
import type { Recipe } from './recipe';
import type { Terminal } from './terminal';

/**
 * Runs a whole pass. It is right for every chain of its shape, whichever site it was made for.
 * @param host For an async function, the pull that it runs in.
 */
export type PassFunction = (
  last: Recipe<unknown>,
  terminal: Terminal<never, unknown>,
  host?: object,
) => unknown;

/** It refers to none of the user's values. */
export interface Site {
  readonly shapeId: number;
  readonly loopId: number;
  /** The full key of the chain that it is for, or `undefined` once several have been seen to share it. */
  owner: number | undefined;
  /** Work since the owner was last checked. */
  unchecked: number;
  /** Work done on the pull path. */
  work: number;
  pass: PassFunction | undefined;
  /** Whether it has run since the last sweep. */
  isRecent: boolean;
}

export const MAX_SITES = 1024;

/** A prime, so that chains which take turns are each checked. */
const CHECK_EVERY = 8191;

export const sites = new Map<number, Site>();

function mix(hash: number, word: number): number {
  return Math.imul(hash ^ word, 0x01000193);
}

function textOf(callback: unknown): string {
  return Function.prototype.toString.call(callback);
}

/** From the length and three characters of one callback. */
function quickKey(seed: number, callback: unknown): number {
  if (callback === undefined) return seed;
  const text = textOf(callback);
  const { length } = text;
  const sample =
    text.charCodeAt(length - 1) + 31 * text.charCodeAt(length - 2) + 961 * text.charCodeAt(length >> 1);
  return mix(mix(seed, length), sample);
}

function mixText(hash: number, callback: unknown): number {
  if (typeof callback !== 'function') return hash;
  const text = textOf(callback);
  const step = 1 + (text.length >> 8);
  for (let i = 0; i < text.length; i += step) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

/** From up to 256 characters of every callback. */
function fullKey(last: Recipe<unknown>, terminal: Terminal<never, unknown>): number {
  let hash = mixText(mix(~last.shape.id, terminal.loop.id), terminal.fn);
  for (const question of terminal.questions ?? []) hash = mixText(hash, question);
  for (let recipe = last; recipe.shape.length > 1; recipe = recipe.input!) {
    const arg = recipe.arg as { fn?: unknown } | undefined;
    hash = mixText(hash, typeof arg === 'function' ? arg : arg?.fn);
  }
  return hash >> 1;
}

/**
 * Frees at least half of the sites, sparing those in use. One that goes must earn its function again, so however
 * many chains there are, generating stays a bounded share of the work.
 */
function sweep(): void {
  let spared = 0;
  for (const [key, site] of sites) {
    const isInUse = site.isRecent && (site.pass !== undefined || site.owner === undefined);
    site.isRecent = false;
    if (isInUse && spared < MAX_SITES / 2) spared++;
    else sites.delete(key);
  }
}

function addSite(key: number, last: Recipe<unknown>, terminal: Terminal<never, unknown>): Site {
  if (sites.size >= MAX_SITES) sweep();
  const site: Site = {
    shapeId: last.shape.id,
    loopId: terminal.loop.id,
    owner: fullKey(last, terminal),
    unchecked: 0,
    work: 0,
    pass: undefined,
    isRecent: true,
  };
  sites.set(key, site);
  return site;
}

function lookUp(key: number, last: Recipe<unknown>, terminal: Terminal<never, unknown>): Site {
  const site = sites.get(key);
  if (site?.shapeId !== last.shape.id || site.loopId !== terminal.loop.id)
    return addSite(key, last, terminal);
  site.isRecent = true;
  return site;
}

function checkOwner(site: Site, last: Recipe<unknown>, terminal: Terminal<never, unknown>): Site {
  const key = fullKey(last, terminal);
  site.unchecked %= CHECK_EVERY;
  if (site.owner === key) return site;
  site.owner = undefined;
  site.pass = undefined;
  return lookUp(key, last, terminal);
}

/**
 * Reading every callback's text takes longer than a short pass. So the first stands for them all, until one of the
 * occasional checks shows that another chain starts in the same way. Sharing a site costs only speed.
 */
export function siteOf(last: Recipe<unknown>, terminal: Terminal<never, unknown>, work: number): Site {
  const key = quickKey(mix(last.shape.id << 8, terminal.loop.id), last.callback ?? terminal.fn);
  const site = lookUp(key >> 1, last, terminal);
  site.unchecked += work;
  return site.unchecked < CHECK_EVERY && site.owner !== undefined ? site : checkOwner(site, last, terminal);
}
