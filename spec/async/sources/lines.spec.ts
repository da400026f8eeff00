import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { AsyncSeq, Option, Seq } from '../../../lib';
import { parameters } from '../../laws/cases';
import { asyncRes, never } from '../../support/async';
import { runScript } from '../../support/script';

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};
const INVALID = { 'utf-8': [0xe9, 0x20], 'utf-16le': [0x00, 0xdc], 'utf-16be': [0xdc, 0x00] };

// The Gurmukhi and Chinese letters have a CR or an LF among their UTF-16 bytes.
const texts = fc.string({
  unit: fc.constantFrom('a', 'é', '😀', '\ufffd', 'ਊ', '不', 'Ā', '\n', '\r', '\r\n'),
  maxLength: 16,
});
const cuts = fc.array(fc.nat(40), { maxLength: 20 });
const encodings = fc.constantFrom(...Object.keys(ENCODERS));

const cutAt = (whole, places) =>
  [0, ...places.toSorted((a, b) => a - b)].map((start, i, all) => whole.slice(start, all[i + 1]));
const split = (text) => text.split(/\r\n|\r|\n/);
const linesOf = (text) => split(text).filter((line, i, all) => line || i < all.length - 1);
const check = (...rest) => fc.assert(fc.asyncProperty(...rest), parameters(1500));

test('the lines do not depend on the encoding, a byte-order mark or where the chunks are cut', () =>
  check(texts, cuts, encodings, fc.boolean(), async (text, places, encoding, isMarked) => {
    const marked = isMarked ? `\ufeff${text}` : text;
    const bytes = cutAt(ENCODERS[encoding](marked), places);
    expect(await AsyncSeq.lines(bytes, { encoding: isMarked ? 'shift_jis' : encoding }).toArray()).toEqual(
      linesOf(text),
    );
    expect(await AsyncSeq.lines(cutAt(marked, places)).toArray()).toEqual(linesOf(text));
  }));

test('invalid bytes are an error that names their line, after every line before it', () =>
  check(texts, texts, cuts, encodings, async (before, after, places, encoding) => {
    const encode = ENCODERS[encoding];
    const bytes = Buffer.concat([encode(before), Buffer.from(INVALID[encoding]), encode(after)]);
    const seen = [];
    const pass = AsyncSeq.lines(cutAt(bytes, places), { encoding }).forEach((line) => seen.push(line));
    await expect(pass).rejects.toThrow(
      new RegExp(`line ${split(before).length} is not valid ${encoding};.*encoding`),
    );
    expect(seen).toEqual(split(before).slice(0, -1));
  }));

test('a line past the limit is an error that names it, after every line before it', () =>
  check(texts, cuts, fc.integer({ min: 1, max: 4 }), async (text, places, maxLength) => {
    const index = linesOf(text).findIndex((line) => line.length > maxLength);
    const seen = [];
    const pass = AsyncSeq.lines(cutAt(Buffer.from(text), places), { maxLength }).forEach((line) =>
      seen.push(line),
    );
    await (index < 0
      ? pass
      : expect(pass).rejects.toThrow(new RegExp(`line ${index + 1} is longer.*maxLength`)));
    expect(seen).toEqual(linesOf(text).slice(0, index < 0 ? Infinity : index));
  }));

test('an endless line meets the default limit', async () => {
  const pass = AsyncSeq.lines(Seq.repeat(Buffer.alloc(65_536, 'x'))).count();
  await expect(pass).rejects.toThrow(`line 1 is longer than ${2 ** 26}`);
});

test.each([
  ['windows-1252', [0x80, 0x93, 0xe9, 0x0a, 0xef], ['€“é', 'ï']],
  ['windows-1252', [0xef, 0xbb], ['ï»']],
  ['shift_jis', [0x93, 0xfa, 0x0d, 0x0a, 0x96, 0x7b], ['日', '本']],
])('%s is read, whole or a byte at a time', async (encoding, bytes, expected) => {
  for (const chunks of [[Buffer.from(bytes)], bytes.map((byte) => Uint8Array.of(byte))])
    expect(await AsyncSeq.lines(chunks, { encoding }).toArray()).toEqual(expected);
});

test.each([
  ['at the end', [Uint8Array.of(0x61, 0x0a, 0xc3)]],
  ['before text', [Uint8Array.of(0x61, 0x0a, 0xc3), 'b']],
])('a character that is cut short %s is an error', async (_, chunks) => {
  await expect(AsyncSeq.lines(chunks).toArray()).rejects.toThrow(/line 2 is not valid utf-8/);
});

test('only the first byte-order mark is dropped', async () => {
  expect(await AsyncSeq.lines(Buffer.from('\ufeff\ufeffa\n\ufeffb')).toArray()).toEqual([
    '\ufeffa',
    '\ufeffb',
  ]);
});

test('a source may be one string or buffer, and chunks any view of bytes', async () => {
  const { buffer } = Uint8Array.of(0x61, 0x0a, 0x62, 0x63);
  const long = Seq.range(0, 50_000).join('é\r\n');
  expect(await AsyncSeq.lines([buffer, new DataView(buffer, 1, 2)]).toArray()).toEqual(['a', 'bc', 'b']);
  for (const source of [long, Buffer.from(long)])
    expect(await AsyncSeq.lines(source).join('\r\n')).toBe(long);
});

test.each(['\n', 'a\r'])('the line %j comes without waiting for the next chunk', async (text) => {
  const source = asyncRes(Buffer.from(text), never);
  expect(await AsyncSeq.lines(source).first()).toEqual(Option.some(text.trim()));
  expect(source).toMatchObject({ pulls: 1, closed: 1 });
});

test('bad input is named', async () => {
  expect(() => AsyncSeq.lines(null)).toThrow(/^AsyncSeq.lines: .*got null/);
  expect(() => AsyncSeq.lines([], { encoding: 'klingon' })).toThrow(
    /^AsyncSeq.lines \(encoding\): .*klingon/,
  );
  expect(() => AsyncSeq.lines([], { maxLength: 0 })).toThrow(RangeError);
  expect(() => AsyncSeq.lines([], 'utf-8')).toThrow(TypeError);
  expect(() => AsyncSeq.lines(createInterface({ input: new PassThrough() }))).toThrow(/readline's input/);
  await expect(AsyncSeq.lines([{}]).count()).rejects.toThrow(/every chunk to be bytes or a string/);
});

test('much more text than the heap holds goes through', () => {
  const script = `
    import { AsyncSeq, Seq } from 'seqwise';
    console.log(await AsyncSeq.lines(Seq.repeat(Buffer.from('x'.repeat(99).concat('\\n').repeat(1000)), 1000)).count());`;
  expect(runScript(script, ['--max-old-space-size=24'])).toBe(1_000_000);
});

test.each([
  ['lines', '(line) => line'],
  ['slices of lines', '(line) => line.slice(6)'],
])('the %s that are kept of a 1 GB log hold only themselves', (_, keep) => {
  const script = `
    import { AsyncSeq, Seq } from 'seqwise';
    const chunk = Buffer.from(('INFO '.padEnd(64, '.') + '\\n').repeat(999) + 'ERROR something has gone wrong\\n');
    const chunks = Seq.repeat(chunk).take(Math.ceil(1e9 / chunk.length));
    const kept = await AsyncSeq.lines(chunks).filter((line) => line.startsWith('ERROR')).map(${keep}).toArray();
    console.log(kept.length);`;
  expect(runScript(script, ['--max-old-space-size=64'])).toBe(15_393);
});

test.each([
  ['is missing', 'delete globalThis.TextDecoder'],
  ['refuses fatal', "globalThis.TextDecoder = class { constructor() { throw new TypeError('no fatal'); } }"],
])('where TextDecoder %s, strings are read and bytes name the cause', (_, change) => {
  const script = `
    import { AsyncSeq } from 'seqwise';
    ${change};
    const message = await AsyncSeq.lines([Uint8Array.of(97)]).count().catch((error) => error.message);
    console.log(JSON.stringify([await AsyncSeq.lines(['a\\nb']).toArray(), message]));`;
  expect(runScript(script)).toEqual([
    ['a', 'b'],
    expect.stringMatching(/no TextDecoder with the option fatal/),
  ]);
});

describe('with a separator', () => {
  const separators = fc.constantFrom('\0', '\n', '\r\n', 'aa', 'a😀a', '不');
  const records = fc.string({ unit: fc.constantFrom('a', '\0', '😀', '不', '\n', '\r'), maxLength: 16 });

  test('only that ends a line, wherever the chunks are cut', () =>
    check(records, separators, encodings, cuts, async (text, separator, encoding, places) => {
      const expected = text.split(separator).filter((line, i, all) => line || i < all.length - 1);
      const maxLength = Math.max(1, ...expected.map((line) => line.length));
      const chunks = cutAt(ENCODERS[encoding](text), places);
      expect(await AsyncSeq.lines(chunks, { separator, encoding, maxLength }).toArray()).toEqual(expected);
    }));

  test('invalid bytes come after the lines before them, and are told by their line', () =>
    check(records, separators, encodings, cuts, async (text, separator, encoding, places) => {
      const bytes = Buffer.concat([
        ENCODERS[encoding](text),
        Buffer.from(INVALID[encoding]),
        ENCODERS[encoding]('z'),
      ]);
      const [before, seen] = [text.split(separator).slice(0, -1), []];
      const pass = AsyncSeq.lines(cutAt(bytes, places), { separator, encoding }).forEach((line) =>
        seen.push(line),
      );
      await expect(pass).rejects.toThrow(`line ${before.length + 1} is not valid`);
      expect(seen).toEqual(before);
    }));

  test.each([
    ['', RangeError],
    [/\n/, TypeError],
  ])('%p is refused', (separator, type) => {
    expect(() => AsyncSeq.lines('', { separator })).toThrow(type);
  });
});
