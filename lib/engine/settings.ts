import { checkOptions, wrongArgument } from '../core/checks';

/** When a terminal runs its pipeline as one generated loop. */
export type CompileMode = 'auto' | 'never' | 'always';

/** What {@link configure} accepts. */
export interface Configuration {
  /**
   * `'auto'`, the default, generates a loop once a pipeline has done enough work to repay it. `'never'`
   * makes no attempt, so a Content-Security-Policy reports nothing. `'always'` is for tests.
   */
  compile?: CompileMode;
}

export const settings = {
  mode: 'auto' as CompileMode,
  /** How many source elements a call site reads, over all its passes, before it gets a function. */
  workToCompile: 200_000,
};

/**
 * Changes the settings of this copy of the library. They affect speed, never results. The small script and the
 * build for edge runtimes generate no code, so there it does nothing.
 * @example
 * configure({ compile: 'never' });
 * Seq.range(0, 4).sum(); // => 6
 */
export function configure(configuration: Configuration): void {
  const { compile = settings.mode } = checkOptions('configure', configuration, ['compile']);
  if (!['auto', 'never', 'always'].includes(compile)) {
    throw wrongArgument('string', 'configure', "'auto', 'never' or 'always'", compile);
  }
  settings.mode = compile;
}
