import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { writePages } from '../reference/write-pages';
import { deadLinks } from './dead-links';
import { adaptMarkdown } from './markdown';
import { search } from './search';

const SITE = fileURLToPath(new URL('..', import.meta.url));
const DOCS = join(SITE, '..');

const sections = await writePages(DOCS);

const MANUAL = [
  { text: 'Tutorial', link: '/tutorial' },
  { text: 'Recipes', link: '/recipes' },
  { text: 'Reports', link: '/reports' },
  { text: 'AsyncSeq', link: '/async' },
  { text: 'Your own stages', link: '/stages' },
  { text: 'Streams and closing', link: '/closing' },
  { text: 'Collections', link: '/collections' },
  { text: 'The rules', link: '/guide' },
  { text: 'From arrays and lodash', link: '/coming-from' },
  { text: 'From Rust', link: '/rust-names' },
  { text: 'Performance', link: '/performance' },
  { text: 'Architecture', link: '/architecture' },
];

const REFERENCE = [
  { text: 'All methods', link: '/methods' },
  ...sections.map(({ title, entries }) => ({
    text: title,
    collapsed: true,
    items: entries.map((entry) => ({ text: entry.title, link: entry.path })),
  })),
];

export default defineConfig({
  title: 'seqwise',
  description: "Lazy sequences for TypeScript: Rust's iterator model with JavaScript's habits",
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: '..',
  srcExclude: ['**/node_modules/**'],
  outDir: 'dist',
  metaChunk: true,
  rewrites: { 'site/:page': ':page' },
  markdown: { config: (markdown) => adaptMarkdown(markdown, sections) },
  buildEnd({ outDir, site }) {
    const dead = deadLinks(outDir, site.base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/tutorial' },
      { text: 'Methods', link: '/methods' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/methods': REFERENCE, '/api/': REFERENCE, '/': MANUAL },
    search,
  },
  vite: {
    resolve: {
      alias: [
        { find: 'seqwise', replacement: join(DOCS, '../dist/seqwise.js') },
        // The manual's pages stand above this folder, so they would not find its packages.
        { find: /^vue$/, replacement: join(SITE, 'node_modules/vue/dist/vue.runtime.esm-bundler.js') },
        {
          find: 'vue/server-renderer',
          replacement: join(SITE, 'node_modules/@vue/server-renderer/dist/server-renderer.esm-bundler.js'),
        },
      ],
    },
    plugins: [
      {
        // The packages that VitePress lists in advance are not found from there either. Vite finds them as it goes.
        name: 'no-listed-dependencies',
        enforce: 'post',
        config(config) {
          config.optimizeDeps!.include = [];
        },
      },
    ],
    server: { fs: { allow: [DOCS, join(DOCS, '../dist')] } },
  },
});
