// Drives the built site. With SCREENSHOTS=folder it also saves pictures to look at.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { fragmentFor } from '../../docs/site/playground/link';
import { PRESETS } from '../../docs/site/playground/presets';
import { launchChromium } from '../support/browser';
import { ROOT } from '../support/script';

/** The sub-path for which `npm run test:browser` builds the site. */
const BASE = '/manual';
const PHONE = { width: 375, height: 700 };

let browser, server, origin, site, page, problems;

beforeAll(async () => {
  browser = await launchChromium();
  const serve = sirv(join(ROOT, 'docs/site/dist'));
  server = createServer((request, response) => {
    if (!request.url.startsWith(`${BASE}/`)) problems.push(`asked outside the base for ${request.url}`);
    request.url = request.url.slice(BASE.length);
    serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  site = origin + BASE;
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ viewport: { width: 1100, height: 900 }, deviceScaleFactor: 1.5 });
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`asked another host for ${route.request().url()}`);
      return route.abort();
    },
  );
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const button = (name) => page.getByRole('button', { name, exact: true });
const texts = (selector) => page.locator(selector).allTextContents();
const visibleSteps = () => page.locator('.grid .chip:visible').count();
const finished = () => page.waitForSelector('.playground[data-state=over]');

async function openPlayground() {
  await page.goto(`${site}/playground.html`);
  await finished();
}

async function run(code) {
  await page.goto(`${site}/playground.html${fragmentFor(code)}`);
  await button('Run').click();
  await finished();
}

async function saveScreenshot(name, target = page) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await target.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

describe('search', () => {
  test.each([
    ['uniqBy', 'unique'],
    ['orderBy', 'orderBy'],
    ['next_back', 'Cursor-nextBack'],
    ['keyBy', 'toObject'],
    ['group_by', 'chunkBy'],
    ['groupBy', 'groupBy'],
    ['takeRight', 'takeLast'],
    ['unwrap_or', 'Option-unwrapOr'],
  ])('for %s finds %s first', async (query, name) => {
    await page.goto(`${site}/tutorial.html`);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.fill('#localsearch-input', query);
    expect(await page.locator('.results a').first().getAttribute('href')).toContain(`/api/${name}.html`);
  });
});

test("a method's page has its full types, and its example opens in the playground", async () => {
  await page.goto(`${site}/methods.html`);
  await page.locator('main').getByRole('link', { name: 'mapTasks', exact: true }).click();
  await page.waitForSelector('h1:has-text("mapTasks")');
  expect(await page.textContent('main')).toMatch(
    /\(value: T, context: TaskContext\)[^]*interface RetryOptions/,
  );
  await saveScreenshot('method');

  await page.getByRole('link', { name: 'Open in the playground' }).click();
  await page.waitForSelector('.cm-content:has-text("mapTasks")');
  await button('Run').click();
  await finished();
  expect(await texts('.outputs .error')).toEqual([]);
  expect(await texts('.grid th')).toContain('mapTasks');
});

describe('a preset', () => {
  const EXPECTED = {
    Laziness: { result: "['/pay', '/login']", calls: ['6', '10'], unread: 3 },
    'An endless range': { result: '[1, 9, 25]', calls: ['10', '–'], unread: 4 },
    'From the back': { result: 'Some(988036)', calls: ['14', '1,007'], unread: 4 },
    'Many figures': {
      result: "[['/', { hits: 3, slowest: Some(18) }], ['/pay', { hits: 2, slowest: Some(340) }]]",
      calls: ['5', '5'],
      unread: 0,
    },
    'Top three': {
      result: '[95, 91, 88]',
      calls: [expect.stringMatching(/^1\d$/), expect.stringMatching(/^[23]\d$/)],
      unread: 0,
    },
    'Your own stage': { result: "[['a', 'b'], ['c', 'd'], ['e']]", calls: ['5', '5'], unread: 0 },
    'Concurrent tasks': {
      result: "['a.zip', 'b.zip', 'c.zip', 'd.zip', 'e.zip', 'f.zip']",
      calls: ['7', '–'],
      unread: 0,
    },
  };

  test.each(PRESETS.map(({ title }) => title))(
    '%s shows its pass, also on a phone and in the dark',
    async (title) => {
      await openPlayground();
      await button(title).click();
      await finished();
      expect({
        result: await page.textContent('.outputs samp'),
        calls: await texts('.counts tfoot td'),
        unread: await page.locator('.unread').count(),
      }).toEqual(EXPECTED[title]);
      await saveScreenshot(title);

      const textColour = () =>
        page
          .locator('.given')
          .first()
          .evaluate((chip) => getComputedStyle(chip).color);
      const inLight = await textColour();
      await page.setViewportSize(PHONE);
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.waitForSelector('html.dark');
      expect(await textColour()).not.toBe(inLight);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        PHONE.width,
      );
      await saveScreenshot(`${title}, phone`);
    },
  );

  test("is the README's example and picture", async () => {
    expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(PRESETS[0].code);
    await openPlayground();
    await page.addStyleTag({ content: '.player .panes { padding: 12px 20px !important }' });
    await saveScreenshot('playground', page.locator('.panes'));
  });

  test('of tasks has a bar for each attempt', async () => {
    await openPlayground();
    await button('Concurrent tasks').click();
    await finished();
    expect([await page.locator('.bar').count(), await page.locator('.bar.failed').count()]).toEqual([7, 1]);
  });
});

test('the keyboard edits, runs, steps, goes back and plays', async () => {
  await openPlayground();
  await button('Concurrent tasks').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('Seq.of(1, 2).filter((n: number) => n > 1).sum()');
  await page.keyboard.press('ControlOrMeta+Enter');
  await finished();
  expect(await texts('.outputs samp')).toEqual(['2']);

  // Run, Copy link, Play, Back, Step
  for (let i = 0; i < 5; i++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  expect([await page.textContent('.sentence'), await visibleSteps()]).toEqual(['filter drops 1.', 2]);
  expect(await texts('.counts tfoot td')).toEqual(['1', '2']);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  expect([await page.textContent('.sentence'), await visibleSteps()]).toEqual(['of(1, 2) gives 1.', 1]);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.sentence:has-text("The pass is over")');
  expect(await visibleSteps()).toBe(5);
});

test('a link carries the code, which waits for a click', async () => {
  const code = "console.log('é & #+%'); Seq.of(1).sum();";
  await openPlayground();
  await page.locator('.cm-content').fill(code);
  await button('Copy link').click();
  const link = page.url();
  await page.goto('about:blank');

  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  await page.goto(link);
  await page.waitForSelector('.notice:has-text("came from a link")');
  await page.waitForTimeout(300);
  expect([await page.textContent('.cm-content'), workers.length]).toEqual([code, 0]);
  await button('Run').click();
  await finished();
  expect(await texts('.outputs samp')).toEqual(['é & #+%', '1']);
});

test.each([
  ['a loop', 'while (true) {}', 0],
  ['a pass', 'Seq.range(0, Infinity).find((n) => n < 0)', 1],
  ['a wait', 'await new Promise(() => {})', 0],
])('%s that never ends is stopped, and the page goes on', async (_, code, cutPictures) => {
  await run(code);
  expect(await page.textContent('.outputs .error')).toMatch(/Stopped after 3 seconds/);
  expect(await page.getByText('The picture is cut after 400 steps').count()).toBe(cutPictures);
  await button('Laziness').click();
  await finished();
  expect(await texts('.outputs samp')).toEqual(["['/pay', '/login']"]);
});

test.each([
  ['a syntax error', 'const a = 1;\nSeq.of(1).map(=> 2);\na;', /^SyntaxError/],
  ['a throw in a callback', "Seq.of(1).map(() => {\n  throw new Error('no');\n}).sum();", /^Error: no/],
  ['a bad argument', 'Seq.of(1)\n  .take(-1)\n  .sum();', /^RangeError: take/],
  ['a thrown string', "1;\nthrow 'no';\n2;", /^'no'/],
  ['an unhandled rejection', "1;\nPromise.reject(new Error('late'));\n2;", /^Error: late/],
  ['an import of Node', "1;\nimport { open } from 'node:fs';\nopen();", /only 'seqwise'/],
])('%s is shown under its line', async (name, code, message) => {
  await run(code);
  await page.waitForSelector('.error-note');
  const rows = await texts('.cm-content > div');
  expect(rows).toEqual(code.split('\n').toSpliced(2, 0, expect.stringMatching(message)));
  await saveScreenshot(name);
});

test('values are shown as text', async () => {
  const markup = '<img src=x class=injected>';
  await run(`console.log('${markup}');
    await AsyncSeq.of('${markup}', '${markup}').map(async (text) => text).first();
    throw new Error('${markup}');`);
  for (const selector of ['.outputs', '.given', '.unread', '.timeline', '.error-note'])
    expect(await page.textContent(selector)).toContain(markup);
  expect(await page.locator('.injected').count()).toBe(0);
});
