import { hasMethod } from '../../../core/brand';
import { ignore } from '../../engine/promises';
import { isFile } from './file';
import { lostInputError, type Live } from './live';
import { REQUEST } from './request';
import { StreamGuard } from './stream-guard';
import { kindOfStream } from './stream-kind';
import type { Emitter, NodeStream } from './stream-state';

interface Readline extends Emitter, AsyncIterable<string> {
  readonly closed?: boolean;
  readonly input: NodeStream;
  close(): void;
  listenerCount(event: string): number;
}

const ADVICE = 'give it to AsyncSeq as soon as it is made, or use AsyncSeq.lines()';

/** That of `FileHandle.readLines()` is of the base class, which has no `question`. */
export function isReadline(value: unknown): value is Readline {
  return hasMethod(value, 'on') && hasMethod(value, 'setPrompt');
}

/**
 * Whether lines of a file or a request have gone by with nobody listening. On a terminal or a socket, earlier
 * lines may well have been the answers to questions.
 */
function hasDroppedLines(readline: Readline): boolean {
  const { input } = readline;
  const isDocument = ('fd' in input && input.fd !== 0) || kindOfStream(input) === REQUEST;
  const hasFlowed = input.readableDidRead && input.readableFlowing && input.readableLength === 0;
  return isDocument && Boolean(hasFlowed) && readline.listenerCount('line') === 0;
}

/** Why a readline that has just been handed over cannot give all of its lines, if it cannot. */
function earlierLoss(readline: Readline): Error | undefined {
  if (readline.closed) return lostInputError('the readline interface is closed', ADVICE);
  if (readline.input.readableEnded) return lostInputError("the readline interface's input has ended", ADVICE);
  return hasDroppedLines(readline)
    ? lostInputError('the readline interface has dropped lines', ADVICE)
    : undefined;
}

/** Its own iterator keeps the lines from the moment it is asked for, and pauses the input when it has many. */
export function liveReadline(readline: Readline): Live<string> {
  const { input } = readline;
  let loss = earlierLoss(readline);
  const lines = readline[Symbol.asyncIterator]();
  let failure: [error: unknown] | undefined;

  // A readline never notices that its input was destroyed. Ending the iterator leaves it the lines that it has.
  const endIfFailed = (): void => {
    if (!readline.closed) failure ??= guard.failure;
    if (failure || loss) void lines.return!();
  };
  const guard = new StreamGuard(input, endIfFailed);
  // It repeats the errors of its input.
  readline.on('error', ignore);
  endIfFailed();

  return {
    isKnownToEnd: () => isFile(input),
    dropsClosingError: true,
    async next() {
      const result = await lines.next();
      // An iterator that was asked for in time has kept the lines after all.
      if (!result.done) loss = undefined;
      else if (failure || loss) throw failure ? failure[0] : loss;
      return result;
    },
    async close() {
      void lines.return!();
      if (!readline.closed) readline.close();
      readline.removeListener('error', ignore);
      // Standard input belongs to the whole process, and a file without `autoClose` to its opener.
      if (input.fd === 0 || input.autoClose === false) guard.leaveOpen();
      else await guard.close(true);
    },
  };
}
