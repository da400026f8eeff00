// VitePress checks the pages that Markdown links to. This checks the anchors too, and the links in the menus.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'http://site';

/** Each link of the built pages in `folder`, served at `base`, that leads nowhere. Links to other hosts are not followed. */
export function deadLinks(folder: string, base: string = '/'): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.html'),
  );
  const pages = new Map(
    files.map((file) => [new URL(file, ORIGIN + base).pathname, readFileSync(join(folder, file), 'utf8')]),
  );

  function isDead({ origin, pathname, hash }: URL): boolean {
    if (origin !== ORIGIN) return false;
    const target = pages.get(pathname.replace(/\/$/, '/index.html'));
    if (target === undefined)
      return !pathname.startsWith(base) || !existsSync(join(folder, pathname.slice(base.length)));
    const isAnchor = hash !== '' && !hash.startsWith('#code=');
    return isAnchor && !target.includes(`id="${decodeURIComponent(hash.slice(1))}"`);
  }

  return [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)]
      .filter(([, href]) => isDead(new URL(href, ORIGIN + path)))
      .map(([, href]) => `${path}: ${href}`),
  );
}
