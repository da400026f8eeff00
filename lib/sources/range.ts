import { wrongType, wrongValue } from '../core/checks';
import { isExact, MAX_ARRAY_LENGTH } from '../core/size';
import type { Loop } from '../engine/loop';
import { source, type Recipe } from '../engine/recipe';
import { COMPUTED } from '../engine/traits';
import { BigintRange, countBigints } from './bigint-range';
import { Indexed, indexedLoop } from './indexed';

/*#__NO_SIDE_EFFECTS__*/
function rangeLoop(kind: 'bounded' | 'planned'): Loop {
  const setup = `
    const lower$ = asInteger(pull$.lower);
    const step$ = asInteger(pull$.step);`;
  return indexedLoop(kind, setup, 'lower$ + position$ * step$');
}

const RANGE_LOOP: Loop = rangeLoop('bounded');
const LONG_RANGE_LOOP: Loop = rangeLoop('planned');

class NumberRange extends Indexed<number> {
  constructor(
    readonly lower: number,
    readonly step: number,
    size: number,
  ) {
    super(size);
    this.traits |= COMPUTED;
  }

  at(position: number): number {
    return this.lower + position * this.step;
  }
}

function countNumbers(
  lower: number,
  upper: number,
  step: number,
  inclusive: boolean,
  whole: boolean,
): number {
  const steps = (upper - lower) / step;
  const nearest = Math.round(steps);
  // Two units in the last place cover the rounding of the arguments and of the arithmetic.
  const magnitude = Math.max(Math.abs(lower), Math.abs(upper), Math.abs(upper - lower));
  const tolerance = whole ? 0 : Math.min(2 * Number.EPSILON * magnitude, Math.abs(step) / 16);
  const overshoot = (lower + nearest * step - upper) * Math.sign(step);
  const hasNearest = Math.abs(overshoot) <= tolerance ? inclusive : overshoot < 0;
  return Math.max(0, hasNearest ? nearest + 1 : nearest);
}

function bigints<T>(
  lower: bigint,
  upper: bigint | number,
  step: bigint,
  inclusive: boolean,
  convert: (value: bigint) => T,
): Recipe<T> {
  const size = countBigints(lower, upper, step, inclusive);
  return source(
    'range',
    () => new BigintRange(lower, step, size, convert),
    undefined,
    size < 0n ? Infinity : Number(size),
  );
}

function checkSafe(method: string, bound: number): void {
  if (Number.isFinite(bound) && !isExact(Math.abs(bound)))
    throw wrongValue(method, 'bounds within the safe integers', bound, 'use bigints');
}

function numbers(
  method: string,
  lower: number,
  upper: number,
  step: number,
  inclusive: boolean,
): Recipe<number> {
  if (!Number.isFinite(lower)) throw wrongValue(method, 'a finite lower bound', lower);
  if (Number.isNaN(upper)) throw wrongValue(method, 'an upper bound', upper);
  checkSafe(method, lower);
  checkSafe(method, upper);
  const whole = Number.isInteger(lower) && Number.isInteger(upper) && Number.isInteger(step);
  // Between safe bounds of opposite signs, `position * step` can still be too large to be exact.
  if (whole && !isExact(Math.abs(upper - lower)))
    return bigints(BigInt(lower), BigInt(upper), BigInt(step), inclusive, Number);
  const size = countNumbers(lower, upper, step, inclusive, whole);
  if (!isExact(size) && Number.isFinite(upper))
    throw wrongValue(method, 'a step that gives fewer than 2^53 elements', step);
  // Adding zero turns -0 into 0.
  return source(
    'range',
    () => new NumberRange(lower + 0, step, size),
    undefined,
    size,
    size <= MAX_ARRAY_LENGTH ? RANGE_LOOP : LONG_RANGE_LOOP,
  );
}

export function range<T extends number | bigint>(
  lower: T,
  upper: T | number,
  step: T | undefined,
  inclusive: boolean,
): Recipe<T> {
  const method = inclusive ? 'Seq.rangeInclusive' : 'Seq.range';
  const type = typeof lower;
  if (type !== 'number' && type !== 'bigint') throw wrongType(method, 'a number or a bigint', lower);
  if (typeof upper !== type && upper !== Infinity && upper !== -Infinity)
    throw wrongType(method, `a ${type} as upper bound`, upper);
  if (step !== undefined) {
    if (typeof step !== type) throw wrongType(method, `a ${type} as step`, step);
    if (!step || step === Infinity || step === -Infinity)
      throw wrongValue(method, 'a finite step other than zero', step);
  }
  return (
    typeof lower === 'bigint'
      ? bigints(lower, upper, (step ?? 1n) as bigint, inclusive, (value) => value)
      : numbers(method, lower, upper as number, (step ?? 1) as number, inclusive)
  ) as Recipe<T>;
}
