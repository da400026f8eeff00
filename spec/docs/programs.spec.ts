import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outcomeOf } from '../support/child';
import { scratchFolder } from '../support/files';
import { ROOT } from '../support/script';

const { folder, write } = scratchFolder();

const run = (program, ...args) =>
  outcomeOf(process.execPath, [join(ROOT, 'docs/examples', program), ...args]);

describe('common-words', () => {
  test('counts the words of a file', () => {
    writeFileSync(join(folder, 'text.txt'), "\ufeffÉté, été!\r\nIt's one ÉTÉ; it's 42.");
    expect(run('common-words.js', join(folder, 'text.txt')).stdout).toBe(
      "     3 été\n     2 it's\n     1 one\n",
    );
  });

  test('counts a word as one, however its accents and apostrophes are typed', () => {
    const file = write('typed.txt', `${"l'été".normalize('NFC')} ${'l’été'.normalize('NFD')}`);
    expect(run('common-words.js', file).stdout).toBe("     2 l'été\n");
  });

  test('reads the docs by default', () => {
    expect(run('common-words.js').stdout).toMatch(/^( +\d+ \S+\n){10}$/);
  });

  test('names a file that it cannot read', () => {
    expect(run('common-words.js', 'absent.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Cannot read absent.txt/),
    });
  });
});

describe('the encodings of common-words', () => {
  const read = (file, flags) => run('common-words.js', ...flags, file);
  const text = '{"user":1,"status":200}\n{"user":2,"status":500,"path":"café"}\n';
  const clean = () => read(write('clean', text), []).stdout;
  const wide = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-16LE', wide(`\ufeff${text}`)],
    ['UTF-16BE', wide(`\ufeff${text}`).swap16()],
  ])('reads %s by its byte-order mark', (_, bytes) => {
    expect(clean()).toContain('café');
    expect(read(write('marked', bytes), []).stdout).toBe(clean());
  });

  test.each([
    ['windows-1252', Buffer.from(text, 'latin1')],
    ['utf-16le', wide(text)],
  ])('asks for --encoding %s, and then reads it', (encoding, bytes) => {
    const file = write('unmarked', bytes);
    expect(read(file, [])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`--encoding ${encoding}`),
    });
    expect(read(file, ['--encoding', encoding]).stdout).toBe(clean());
  });
});

test('the sales report has every order once, by region and then by falling total', () => {
  const rows = run('sales-report.js')
    .stdout.split('\n')
    .map((line) => line.split('│').map((cell) => cell.trim()))
    .filter((cells) => /^\d/.test(cells[1] ?? ''))
    .map(([, , region, , total, , best]) => ({ region, cents: Math.round(total * 100), best }));
  const allCents = Array.from({ length: 500 }, (_, id) => 500 + ((id * 7919) % 9500)).reduce((a, b) => a + b);
  expect(rows.map(({ region }) => region)).toEqual(
    ["'north'", "'south'", 'null'].flatMap((region) => [region, region, region]),
  );
  expect(rows.reduce((sum, { cents }) => sum + cents, 0)).toBe(allCents);
  expect(rows.every((row, i) => i % 3 === 0 || row.cents <= rows[i - 1].cents)).toBe(true);
  expect(rows[0].best).toMatch(/^'Shop \d+, Shop \d+, Shop \d+'$/);
});

describe('csv-report', () => {
  const TEXT =
    'region,customer,total\r\n"Île, Nord","Bo ""B""\nLee",30.5\r\n€,Zoë,2\r\n"Île, Nord",Ann,1\r\n';
  const WINDOWS_1252 = Buffer.from(TEXT.replace('€', '\x80'), 'latin1');
  const report = (content, ...args) => run('csv-report.js', write('orders.csv', content), ...args);

  test.each([
    ['quoted commas and line breaks', TEXT, []],
    ['a byte-order mark', `\ufeff${TEXT}`, []],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), []],
    ['semicolons', TEXT.replace(/,(?! )/g, ';'), ['utf-8', ';']],
    ['Windows-1252', WINDOWS_1252, ['windows-1252']],
  ])('reads %s', (_, content, args) => {
    expect(report(content, ...args).stdout).toBe('region,orders,total\n"Île, Nord",2,31.5\n€,1,2\n');
  });

  test.each([
    [WINDOWS_1252, 'windows-1252'],
    [TEXT.replace(/,(?! )/g, ';'), 'the delimiter'],
    ['region,total\nNorth,"1,5"\n', 'got "1,5"'],
  ])('names the cause where it would have to guess: %#', (content, cause) => {
    expect(report(content)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });
});
