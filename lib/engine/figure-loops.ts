// Loop texts for a report. Each calls every selector, predicate and tally from a place of its own, so it depends on how
// the figures are built. It depends on nothing else: names and callbacks are read off the terminal.
import { checkAnswer } from '../core/answers';
import { passes } from '../core/callbacks';
import type { Figure } from '../core/figures';
import { isYes, loop, type Loop, type LoopText } from './loop';

/** A longer function might not be optimised. */
const MAX_FIGURES = 32;
const MAX_LOOPS = 256;

/** Finds the figures in `figures`, and their tallies in `tallies`. */
function figuresText(figures: readonly Figure[]): { setup: string; body: string } {
  const setups: string[] = [];
  const bodies = figures.map(({ filters, select }, i) => {
    setups.push(`const { filters: filtersOf${i}, select: selectOf${i} } = figures[${i}];`);
    const adding = select
      ? `const selected = selectOf${i}(value);
        if (selected !== null && selected !== undefined) tallies[${i}].add(selected);`
      : `tallies[${i}].add(value);`;
    const filtered = filters.reduceRight((inner, _, j) => {
      setups.push(`const filter${j}Of${i} = filtersOf${i}[${j}];`);
      return `const answer = filter${j}Of${i}(value);
        if (typeof answer === 'object') checkAnswer(labels[${i}], answer);
        if (${isYes('answer')}) {
          ${inner}
        }`;
    }, adding);
    return `{\n${filtered}\n}`;
  });
  return {
    setup: `const { figures, labels } = terminal.arg.report;\n${setups.join('\n')}`,
    body: bodies.join('\n'),
  };
}

/** For a report that gets no text of its own. */
const THROUGH_TALLY = { setup: '', body: 'tally.add(value);' };

/**
 * Gives a function from figures to their loop.
 * @param textAround Makes the terminal's text around the one that adds `value` to `tally`, whose parts are `tallies`.
 */
/*#__NO_SIDE_EFFECTS__*/
export function figureLoops(textAround: (adding: string) => LoopText): (figures: readonly Figure[]) => Loop {
  const loops = new Map<string, Loop>();
  const loopWith = ({ setup, body }: typeof THROUGH_TALLY): Loop => {
    const text = textAround(body);
    return loop({ ...text, uses: { ...text.uses, checkAnswer, passes }, setup: `${setup}\n${text.setup}` });
  };
  const general = loopWith(THROUGH_TALLY);
  return (figures) => {
    let build = '';
    for (const { filters, select } of figures) build += `${filters.length}${select ? 's' : 'e'}`;
    if (!loops.has(build) && loops.size < MAX_LOOPS && figures.length <= MAX_FIGURES)
      loops.set(build, loopWith(figuresText(figures)));
    return loops.get(build) ?? general;
  };
}
