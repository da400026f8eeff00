// Whether a function can see a second argument. `length` does not tell: it leaves out defaults and rest parameters.

/** The start of a plain function or method, up to its parameters; or all of an arrow's one parameter. */
const HEAD = /^[^'"`/[(=]*(\(|=>)/;

/** A comment, a string, or any one character that is not white space. */
const TOKEN = /\/\*[^]*?\*\/|\/\/.*|(['"`])(?:\\.|(?!\1)[^\\])*\1|\S/g;

/** The body that an engine prints for a function whose source it does not have. */
const NO_SOURCE = /\{\s*\[[a-z ]+\]\s*\}\s*$/;

/** Bound functions, and the built-in ones whose `length` is 1 although they read on. */
const READS_MORE = /^(bound |Array$|from)/;

/** The word, unless it names a property. */
const ARGUMENTS = /(?<![\w$]|[^.]\.)arguments\b/;

/** @param text What follows the opening parenthesis. */
function listsOneParameter(text: string): boolean {
  let depth = 0;
  let isAfterComma = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.length > 1 && token.startsWith('/')) continue;
    if (depth === 0 && token === ')') return /^\s*=>/.test(text.slice(index + 1)) || !ARGUMENTS.test(text);
    // A slash may begin a regular expression, in which brackets do not count.
    if (isAfterComma || token === '/') return false;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else isAfterComma = depth === 0 && token === ',';
  }
  return false;
}

/** Yes only if that is certain. Callers must be right, if slower or more lenient, after a wrong no. */
export function takesOneArgument(fn: (...args: never[]) => unknown): boolean {
  if (fn.length !== 1) return false;
  const text = Function.prototype.toString.call(fn);
  // A proxy has no name in its text.
  if (NO_SOURCE.test(text))
    return text.includes(` ${fn.name}()`) && fn.name !== '' && !READS_MORE.test(fn.name);
  const head = HEAD.exec(text);
  return head !== null && (head[1] === '=>' || listsOneParameter(text.slice(head[0].length)));
}
