import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as seqwise from '../../lib';
import { launchChromium } from '../support/browser';
import { ROOT } from '../support/script';

const FILES = {
  '/docs/examples/primes.html': 'text/html',
  '/docs/examples/primes.js': 'text/javascript',
  '/dist/seq.min.js': 'text/javascript',
};

let browser, server, policy, script;

beforeAll(async () => {
  browser = await launchChromium();
  server = createServer(({ url }, response) => {
    if (!FILES[url]) return response.writeHead(204).end();
    response.writeHead(200, {
      'Content-Type': FILES[url],
      ...(policy && { 'Content-Security-Policy': policy }),
    });
    response.end(readFileSync(join(ROOT, url.replace('seq.min.js', script))));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test.each([
  ['seqwise.min.js', 'no policy', undefined, 'auto', { loops: true, reports: 0 }],
  ['seqwise.min.js', 'a policy that forbids eval', "script-src 'self'", 'auto', { loops: false, reports: 1 }],
  [
    'seqwise.min.js',
    'that policy and compiling off',
    "script-src 'self'",
    'never',
    { loops: false, reports: 0 },
  ],
  [
    'seq.min.js',
    'a strict policy',
    "script-src 'self'; require-trusted-types-for 'script'",
    'always',
    { loops: false, reports: 0 },
  ],
])('the example page works with %s and %s', async (file, _, header, compile, expected) => {
  script = file;
  policy = header;
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(`
    window.seen = { loops: false, reports: 0 };
    document.addEventListener('securitypolicyviolation', () => seen.reports++);
    window.Function = new Proxy(Function, {
      construct(target, args) {
        const made = new target(...args);
        seen.loops ||= args.join().includes('seqwisePass');
        return made;
      },
    });`);
  await page.goto(`http://127.0.0.1:${server.address().port}/docs/examples/primes.html`);
  await page.evaluate((mode) => window.seqwise.configure({ compile: mode }), compile);
  await page.fill('input', '1000000');
  await page.click('button');

  expect(await page.textContent('output')).toBe('78498 primes; the last are 999983, 999979, 999961');
  // Violation events are queued. Wait for those that are due, and then give any others time to arrive.
  while ((await page.evaluate(() => window.seen.reports)) < expected.reports) await page.waitForTimeout(10);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  expect(await page.evaluate(() => window.seen)).toEqual(expected);
  expect(errors).toEqual([]);
  expect(
    await page.evaluate(() => [
      window.Seq === window.seqwise.Seq,
      new Option('a').tagName,
      Object.keys(window.seqwise).sort(),
    ]),
  ).toEqual([
    true,
    'OPTION',
    file === 'seq.min.js' ? ['Option', 'Seq', 'configure'] : Object.keys(seqwise).sort(),
  ]);
});
