// Where bare values and the end marker meet the Options that users see.
import { checkOption, NONE, some, type Option } from '../option';
import { END, type End } from './pull';
import { isExact } from './size';

export function toOption<T>(value: T | End): Option<T> {
  return value === END ? NONE : some(value);
}

export function fromOption<T>(method: string, option: Option<T>): T | End {
  return checkOption(method, option).present ? (option as { value: T }).value : END;
}

export function toHint(size: number): Option<number> {
  return isExact(size) ? some(size) : NONE;
}
