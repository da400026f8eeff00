// What the worker tells the page.
import type { Picture } from './tracing/picture';

export interface Output {
  /** The line of the code that it belongs to, counted from 1. */
  readonly line?: number;
  readonly text: string;
  readonly kind: 'value' | 'log' | 'error';
}

export type Message =
  | { readonly type: 'started' }
  | { readonly type: 'output'; readonly output: Output }
  | { readonly type: 'pictures'; readonly pictures: Picture[] }
  /** The visitor's code is over. What follows is the comparison with arrays. */
  | { readonly type: 'evaluated' }
  | { readonly type: 'done' };
