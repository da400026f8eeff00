// The manual is written to be read in the repository. These are the differences on the site.
import type { MarkdownRenderer } from 'vitepress';
import { fragmentFor } from '../playground/link';
import { methodsPage } from '../reference/methods-page';
import type { Section } from '../reference/sections';
import { examplePath } from '../reference/write-pages';

export function adaptMarkdown(markdown: MarkdownRenderer, sections: readonly Section[]): void {
  markdown.core.ruler.before('normalize', 'site-links', (state) => {
    if (state.inlineMode) return;
    if (state.env.relativePath === 'methods.md') state.src = methodsPage(sections, true);
    state.src = state.src.replace(
      /\]\(examples\/([\w.-]+)\)/g,
      (_, file: string) => `](${examplePath(file)}.md)`,
    );
  });

  const renderFence = markdown.renderer.rules.fence!;
  markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info, content } = tokens[index];
    const runsInBrowser = info.trim() === 'ts' && !content.includes("from 'node:");
    // Relative, so that it holds under any base path.
    const root = env.relativePath?.startsWith('api/') ? '..' : '.';
    const link = `<p class="try"><a href="${root}/playground.html${fragmentFor(content)}">Open in the playground</a></p>`;
    return renderFence(tokens, index, options, env, renderer) + (runsInBrowser ? link : '');
  };
}
