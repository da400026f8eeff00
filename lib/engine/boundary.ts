// Where bare values and the end marker meet the Options that users see.
import { END, type End } from '../core/markers';
import { isExact } from '../core/size';
import { checkOption, NONE, some, type Option } from '../option';

export function toOption<T>(value: T | End): Option<T> {
  return value === END ? NONE : some(value);
}

export function fromOption<T>(method: string, option: Option<T>): T | End {
  return checkOption(method, option).present ? (option as { value: T }).value : END;
}

export function toHint(size: number): Option<number> {
  return isExact(size) ? some(size) : NONE;
}
