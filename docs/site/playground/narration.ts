// The words that go with the picture.
import type { Fate, Picture, Step, Unread } from './tracing/picture';

const MARKS: Record<Exclude<Fate, 'given' | 'jumped' | 'threw'>, string> = {
  dropped: '✕ dropped',
  held: '■ held',
  started: '◷ started',
  received: '✓ received',
  matched: '✓ match',
  unmatched: '✕ no match',
};

export function cellText({ fate, text, replaced }: Step): string {
  if (fate === 'given' || fate === 'threw') return text;
  if (fate === 'jumped') return `${text} jumped over`;
  return replaced === undefined ? MARKS[fate] : `${MARKS[fate]}, drops ${replaced}`;
}

export function sentenceFor(
  { columns }: Picture,
  { column, fate, text, replaced, isFromBack }: Step,
): string {
  const { label } = columns[column];
  const sentences: Record<Fate, string> = {
    given: `${label} gives ${text}${isFromBack ? ', from the back' : ''}.`,
    dropped: `${label} drops ${text}.`,
    held: `${label} holds ${text}${replaced === undefined ? '' : ` in place of ${replaced}`}.`,
    started: `${label} starts on ${text}.`,
    received: `${label} receives ${text}.`,
    matched: `${label} tests ${text}, which matches.`,
    unmatched: `${label} tests ${text}, which does not match.`,
    jumped: `${label} jumps over ${text} without reading them.`,
    threw: `${label} throws ${text}.`,
  };
  return sentences[fate];
}

/** One text for each grey row. */
export function unreadTexts({ texts, more }: Unread): readonly string[] {
  if (more === 'unknown') return ['any others'];
  if (more === 0) return texts;
  return [...texts, more === Infinity ? 'and so on' : `${more.toLocaleString('en')} more`];
}
