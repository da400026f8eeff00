// Cursors, and sequences of another copy of the library, are read through their public methods.
import { IS_DOUBTED, IS_ENDLESS, type Branded } from '../core/brand';
import { source, type Recipe } from '../engine/recipe';
import { DOUBTED, ENDLESS, FORWARD, ONCE, RESUMES } from '../engine/traits';
import { OptionPull, type PullSource } from './pull-source';

export type CursorLike<T> = Required<PullSource<T>> & Branded;
export type SeqLike<T> = Pick<CursorLike<T>, 'sizeHint'> & Branded & { iter(): CursorLike<T> };

function traitsOf(value: Branded): number {
  return ONCE | FORWARD | (value[IS_ENDLESS] ? ENDLESS : 0) | (value[IS_DOUBTED] ? DOUBTED : 0);
}

/** Goes on from the cursor's position, and leaves it open. */
export function borrowedCursor<T>(cursor: CursorLike<T>): Recipe<T> {
  const borrowed: PullSource<T> = {
    next: () => cursor.next(),
    nextBack: () => cursor.nextBack(),
    sizeHint: () => cursor.sizeHint(),
  };
  return source('cursor', () => new OptionPull(cursor, () => borrowed, traitsOf(cursor) | RESUMES, true));
}

export function foreignSeq<T>(seq: SeqLike<T>): Recipe<T> {
  return source('Seq', () => new OptionPull(seq, () => seq.iter(), traitsOf(seq), true));
}
