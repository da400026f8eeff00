import { join } from 'node:path';
import { parameters } from '../../laws/cases';
import { outputOf } from '../../support/child';

test('under any schedule and faults, a pass settles, closes each source once and leaves nothing behind', () => {
  const { seed, numRuns } = parameters(15_000);
  const endings = JSON.parse(outputOf(process.execPath, [join(__dirname, 'schedules.js'), seed, numRuns]));
  // Each way of ending has to be well covered for the run to mean anything.
  for (const ending of ['fulfilled', 'failed', 'aborted'])
    expect(endings[ending]).toBeGreaterThan(numRuns / 10);
});
