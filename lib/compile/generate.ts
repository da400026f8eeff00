import { passes } from '../core/callbacks';
import type { Fragment } from '../core/fragment';
import { END } from '../core/pull';
import { SKIP } from '../core/step';
import type { Part } from './part';

/** Runs the rest of a pass, given its source's part. */
export type Loop = (first: Part) => void;

let serial = 0;

/** Whether the environment has refused to generate code. It is asked only once. */
export let refused: boolean = false;

/** @param fragments From the source to the sink. */
function loopText(fragments: readonly Fragment[]): string {
  let setup = '';
  let body = '';
  let finish = '';
  let guards = 'true';
  for (let index = fragments.length; index-- > 0;) {
    const part = fragments[index];
    const named = (text: string): string => text.replaceAll('$', `${index}`);
    setup = named(`const p$=part.subject??part;part=part.next;${part.setup}`) + setup;
    finish += named(part.finish);
    body = named(part.body) + (part.inner ? `while(${guards}){${named(part.inner)}${body}}` : body);
    if (part.guard) guards += `&&${named(part.guard)}`;
  }
  return `${setup}pass:while(${guards}){let v;${body}}${finish}`;
}

export function generate(fragments: readonly Fragment[]): Loop | undefined {
  // The serial number keeps the engine from reusing an equal text, and its type feedback with it.
  const text =
    `"use strict";const END=end,SKIP=skip,int=x=>(x|0)===x?x|0:x;` +
    `return function seqwiseLoop${++serial}(part){${loopText(fragments)}}`;
  try {
    return new Function('end', 'skip', 'passes', text)(END, SKIP, passes) as Loop;
  } catch (error) {
    // A syntax error is a fault in a fragment, not a refusal.
    if (error instanceof SyntaxError) throw error;
    refused = true;
    return undefined;
  }
}
