const MAX_DEPTH = 5;
const MAX_ITEMS = 100;

const KIND = Symbol.for('seqwise.kind');

function list<T>(items: Iterable<T>, show: (item: T) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (texts.length === MAX_ITEMS) return [...texts, '…'].join(', ');
    texts.push(show(item));
  }
  return texts.join(', ');
}

function showObject(value: object, show: (value: unknown) => string): string {
  const kind = Reflect.get(value, KIND);
  if (kind === 'Option')
    return Reflect.get(value, 'present') ? `Some(${show(Reflect.get(value, 'value'))})` : 'None';
  if (kind === 'Seq' || kind === 'AsyncSeq' || value instanceof Error || value instanceof RegExp)
    return String(value);
  if (kind === 'Collection') return `Collection {${list(value as Iterable<unknown>, show)}}`;
  if (kind) return String(kind);
  if (value instanceof Promise) return 'Promise';
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof Set) return `Set {${list(value, show)}}`;
  if (value instanceof Map) return `Map {${list(value, ([key, item]) => `${show(key)} => ${show(item)}`)}}`;
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value);
  if (isList) return `[${list(value as Iterable<unknown>, show)}]`;
  // Getters are not run: showing a value must not change it.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
    ([, field]) => field.enumerable,
  );
  if (fields.length === 0) return '{}';
  return `{ ${list(fields, ([key, field]) => `${key}: ${field.get ? '(getter)' : show(field.value)}`)} }`;
}

/** A value as text, much as a console shows it. It starts no pass and reads no iterator. */
export function format(value: unknown, maxLength: number): string {
  let valuesLeft = maxLength;
  function show(value: unknown, depth: number): string {
    valuesLeft--;
    if (typeof value === 'string')
      return `'${JSON.stringify(value.slice(0, maxLength)).slice(1, -1).replaceAll('\\"', '"')}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    return depth > MAX_DEPTH || valuesLeft < 0 ? '…' : showObject(value, (inner) => show(inner, depth + 1));
  }
  const text = show(value, 0);
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}
