// Splits a function's source into its code, without the comments and the text of its literals.

/** Stands for all that follows a slash of which only a parser could tell whether it begins a regular expression. */
export const UNREADABLE = '';

const TOKEN = /\s*(\/\*[^]*?\*\/|\/\/.*|(['"])(?:\\[^]|(?!\2)[^\\])*\2|[\p{IDC}$]+|=>|\.\.\.|\+\+|--|\S)/uy;

/** The rest of a template's text, up to its end or its next placeholder. */
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(`|\$\{)/y;

/** The rest of a regular expression. */
const PATTERN = /((?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+)\//y;

/** After these, a slash begins a regular expression. */
const BEFORE_VALUE = /^([-+*%&|^!~?:;,=<>([{]|=>|\.\.\.)$/;

/** After these, it may begin one or be a division. After any other token it is a division. */
const BEFORE_EITHER =
  /^(if\)|[}/]|\+\+|--|await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

/** The words whose parentheses may be followed by a statement. Their closing one counts as `if)`. */
const BEFORE_CONDITION = /^(await|for|if|while|with)$/;

/** A string is one token. A template is a backtick, and the tokens of each placeholder between braces. */
export function* tokensOf(source: string): Generator<string, void> {
  let position = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };
  /** For each open brace, whether it is a template's placeholder. */
  const braces: boolean[] = [];
  /** For each open parenthesis, whether it holds such a condition. */
  const parentheses: boolean[] = [];
  let previous = '';
  for (let token = read(TOKEN); token !== undefined; token = read(TOKEN)) {
    if (/^\/./.test(token)) continue;
    if (token === '/' && BEFORE_EITHER.test(previous) && read(PATTERN)) return yield UNREADABLE;
    if (token === '/' && BEFORE_VALUE.test(previous) && read(PATTERN)) token = "''";
    yield token;
    if (token === '(') parentheses.push(BEFORE_CONDITION.test(previous));
    previous = token === ')' && parentheses.pop() ? 'if)' : token;
    if (token === '{') braces.push(false);
    if (token === '`' || (token === '}' && braces.pop())) {
      previous = read(TEMPLATE_TEXT) === '`' ? '`' : '{';
      if (previous === '`') continue;
      braces.push(true);
      yield '{';
    }
  }
}
