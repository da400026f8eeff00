// How the loop texts become an async function. It runs inside a `Consumer`, its host, which has started the pulls and will
// close them. So the function opens and closes nothing, and returns as soon as it finds the pass closed.
import { END } from '../../core/markers';
import { loop, readingText, type Dialect, type Loop } from '../../engine/loop';
import { RUN_LENGTH } from './giving-way';

/** Written out at each place, so that each has type feedback of its own. */
function isThenableText(name: string): string {
  return `(typeof ${name} === 'object' ? ${name} !== null : typeof ${name} === 'function') && typeof ${name}.then === 'function'`;
}

function afterCallback(name: string): string {
  return `
    if (${isThenableText(name)}) {
      cleanup.isInCallback = false;
      ${name} = await host.waitFor(${name});
      cleanup.isInCallback = true;
    }
    if (host.closed) return;`;
}

/** Follows a read, or anything else that is no callback of the user's. Such a place also gives way to other promises. */
const AFTER_READ = `
  if (untilPause-- === 0) {
    untilPause = RUN_LENGTH;
    if (host.mustPause()) await undefined;
  }
  if (host.closed) return;
  cleanup.isInCallback = true;`;

const MARKED_LINE = /^\s*(?:(let |const )?(\w+) = )?await (?:ready\((.*)\)|(.*));$/gm;

function expand(_: string, declares?: string, target?: string, read?: string, call?: string): string {
  const name = target ?? 'unused';
  const assigning = `${declares ? 'let ' : ''}${name} = `;
  if (read === undefined) return `${assigning}${call};${afterCallback(name)}`;
  return `cleanup.isInCallback = false;
    ${assigning}${read};
    if (${isThenableText(name)}) ${name} = await ${name};
    ${AFTER_READ}`;
}

const statements = (text: string): string => text.replace(MARKED_LINE, expand);

const ASYNC: Dialect = {
  statements,
  closing: (_, position) => statements(`await ready(recipe${position}.arg.closeInput());`),
  frame: ({ name, setup, body, result }) => `
    async function ${name}(last, terminal, host) {
      const { cleanup } = host;
      let untilPause = RUN_LENGTH;
      let unused;
      try {
        ${setup}
        ${body}
        host.value = ${result};
      } catch (error) {
        host.failure = [error];
      } finally {
        cleanup.isInCallback = false;
        host.isOver = true;
      }
    }`,
};

/** How a pull that has no text, and everything before it, feeds the function. */
export const ASYNC_PULLED: Loop = loop({
  sourceKind: 'bounded',
  dialect: ASYNC,
  uses: { END, RUN_LENGTH },
  setup: 'const pull$ = recipe$.arg;',
  body: (rest) => readingText('pull$', rest),
});

/** The same for an `IteratorSource`, whose `next` would cost a second promise. The source must hear of every read's outcome. */
export const ASYNC_ITERATED: Loop = loop({
  ...ASYNC_PULLED,
  body: (rest) => `
    for (;;) {
      cleanup.isInCallback = false;
      let result$ = pull$.request();
      if (${isThenableText('result$')}) {
        try {
          result$ = (await result$);
        } catch (error) {
          pull$.noteFailure();
          throw error;
        }
      }
      let value = await ready(pull$.unpack(result$));
      if (value === END) break;
      ${rest}
    }`,
});
