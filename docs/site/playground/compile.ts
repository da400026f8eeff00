import { parse } from 'acorn';
import { transform } from 'sucrase';

/** What the code can use beside the library. */
export interface Hooks {
  /** Called before each top-level statement. */
  at(line: number): void;
  /** Called with the value of each top-level expression. */
  show(value: unknown): void;
}

export type Program = (hooks: Hooks) => Promise<void>;

/** The file name that stack traces give the code. */
const NAME = 'playground-code';

/** Strips the types and adds the hooks, keeping every line where it was. */
function instrument(code: string): string {
  let text = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  const { body } = parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  for (const statement of body.reverse()) {
    const { start, end, loc } = statement;
    if (statement.type === 'ExpressionStatement' && statement.directive && start === 0) continue;
    const source = text.slice(start, end);
    const shown =
      statement.type === 'ExpressionStatement' ? `$hooks.show((${source.replace(/;$/, '')}));` : source;
    text = `${text.slice(0, start)};$hooks.at(${loc!.start.line});${shown}${text.slice(end)}`;
  }
  return text;
}

/** @param globals Names that the code can use without importing them. */
export function compile(code: string, globals: Record<string, unknown>): Program {
  const source = `(${Object.keys(globals).join(', ')}) => async ($hooks) => {${instrument(code)}\n}`;
  return globalThis.eval(`${source}\n//# sourceURL=${NAME}`)(...Object.values(globals));
}

/** The line of the visitor's code at which parsing failed, or at which an error was made. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { loc } = error as { loc?: { line: number } };
  const frame = new RegExp(`${NAME}:(\\d+)`).exec(error.stack ?? '');
  return frame ? Number(frame[1]) : loc?.line;
}
