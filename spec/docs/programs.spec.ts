import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/files';
import { ROOT } from '../support/script';

const { folder, write } = scratchFolder();

const run = (program, ...args) =>
  spawnSync(process.execPath, [join(ROOT, 'docs/examples', program), ...args], { encoding: 'utf8' });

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

describe('enrich-log', () => {
  const [input, output] = [join(folder, 'in.jsonl'), join(folder, 'out.jsonl')];
  const rows = Array.from({ length: 1500 }, (_, id) => ({ id, user: id % 7, status: id % 3 ? 200 : 500 }));
  const lines = rows.map((row) => JSON.stringify(row));

  test('writes the failed requests, enriched and in order', () => {
    writeFileSync(input, `\ufeff${lines.join('\r\n')}\r\n\r\n`);
    expect(run('enrich-log.js', input, output)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Wrote 500 rows/),
    });
    const written = readFileSync(output, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(written).toEqual(
      rows.filter((row) => row.status === 500).map((row) => ({ ...row, name: `user-${row.user}` })),
    );
  });

  test.each([false, true])(
    'reports a failed lookup and goes on; progress is shown on a terminal: %s',
    (isTTY) => {
      const log = write('unknown.jsonl', '{"user":5000,"status":500}\n{"user":1,"status":500}');
      const result = join(folder, `unknown-${isTTY}.jsonl`);
      const terminal = ['--import', `data:text/javascript,process.stdout.isTTY=${isTTY}`];
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [...terminal, join(ROOT, 'docs/examples/enrich-log.js'), log, result],
        { encoding: 'utf8' },
      );
      expect([status, stderr, stdout.includes('so far')]).toEqual([
        0,
        'No name for user 5000: the service answered 404\n',
        isTTY,
      ]);
      expect(stdout).toMatch(/Wrote 2 rows .*, 1 without a name/);
      expect(readFileSync(result, 'utf8')).toMatch(/"name":null}\n.*"user-1"/);
    },
  );

  test('names a line that is not JSON, and will not overwrite a file', () => {
    writeFileSync(input, lines.with(41, '{').join('\n'));
    expect(run('enrich-log.js', input, join(folder, 'other.jsonl'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Line 42 /),
    });
    expect(run('enrich-log.js', input, input)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/EEXIST/),
    });
  });
});

describe.each([
  ['common-words.js', (file, flags) => run('common-words.js', ...flags, file)],
  [
    'enrich-log.js',
    (file, flags) => {
      const result = run('enrich-log.js', ...flags, file, `${file}.out`);
      if (result.status !== 0) return result;
      const stdout = readFileSync(`${file}.out`, 'utf8');
      rmSync(`${file}.out`);
      return { ...result, stdout };
    },
  ],
])('%s', (_, read) => {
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
