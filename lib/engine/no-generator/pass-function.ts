// Stands for `../pass-function.ts` in the builds that generate no code.

export function passFunctionFor(): undefined {
  return undefined;
}
