import { INTENDED } from './intended';

export const DEFAULT_SEED = 20261221;
export const SEED = Number(process.env.COMPAT_SEED ?? DEFAULT_SEED);

const SHOWN = Number(process.env.COMPAT_SHOWN ?? 8);

/** Fails on a difference that `intended.ts` does not list, and on an entry there that no longer matches any. */
export function expectOnlyIntended(release, part, differences) {
  const entries = INTENDED.filter((entry) => entry.releases.includes(release) && entry.parts.includes(part));
  const unintended = differences.filter((text) => !entries.some(({ pattern }) => pattern.test(text)));
  if (unintended.length > 0) {
    const shortest = unintended.toSorted((a, b) => a.length - b.length).slice(0, SHOWN);
    const heading = `${unintended.length} differences from ${release}. Mend them, or list them in intended.ts. The shortest:`;
    throw new Error([heading, ...shortest].join('\n\n'));
  }
  if (SEED === DEFAULT_SEED)
    expect(entries.filter(({ pattern }) => !differences.some((text) => pattern.test(text)))).toEqual([]);
}
