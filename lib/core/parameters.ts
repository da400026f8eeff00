// Whether a function can see a second argument. `length` does not tell: it leaves out defaults and rest parameters.
import { tokensOf, UNREADABLE } from './tokens';

/** The commonest callbacks, which need no closer look. */
const PLAIN_ARROW = /^(\w+|\(\w+\)) ?=>/;

/** The body that an engine prints for a function whose source it does not have. */
const NO_SOURCE = /\{\s*\[[a-z ]+\]\s*\}\s*$/;

/** Bound functions, and the built-in ones whose `length` is 1 although they read on. */
const READS_MORE = /^(bound |Array$|from)/;

/** The words by which code gets at its arguments, unless they name a property. */
const ARGUMENTS = /(?<![\w$]|[^.]\.)(arguments\b|eval\s*\()/;

/** Comments and strings do not count. */
function mayUseArguments(source: string): boolean {
  if (!ARGUMENTS.test(source)) return false;
  const tokens = [...tokensOf(source)];
  return tokens.some((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const isProperty = before === '.' || ((before === '{' || before === ',') && after === ':');
    const isUse = token === 'arguments' || (token === 'eval' && after === '(');
    return token === UNREADABLE || (isUse && !isProperty);
  });
}

/** Reads up to the end of the parameters, from just after their opening parenthesis. */
function listsOneParameter(next: () => string): boolean {
  let depth = 0;
  let isAfterComma = false;
  for (let token = next(); token !== UNREADABLE; token = next()) {
    if (depth === 0 && token === ')') return true;
    if (isAfterComma) return false;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else isAfterComma = depth === 0 && token === ',';
  }
  return false;
}

function declaresOneParameter(source: string): boolean {
  const tokens = tokensOf(source);
  const next = (): string => tokens.next().value ?? UNREADABLE;
  for (let token = next(); token !== '('; token = next()) {
    if (token === '=>') return true;
    // A computed name or a class may have other parentheses before the parameters.
    if (token === UNREADABLE || token === '[' || token === 'class') return false;
  }
  return listsOneParameter(next) && (next() === '=>' || !mayUseArguments(source));
}

/** Yes only if that is certain. Callers must be right, if slower or more lenient, after a wrong no. */
export function takesOneArgument(fn: (...args: never[]) => unknown): boolean {
  if (fn.length !== 1) return false;
  const source = Function.prototype.toString.call(fn);
  if (PLAIN_ARROW.test(source)) return true;
  // A proxy has no name in its text.
  if (NO_SOURCE.test(source))
    return source.includes(` ${fn.name}()`) && fn.name !== '' && !READS_MORE.test(fn.name);
  return declaresOneParameter(source);
}
