import type { DefaultTheme } from 'vitepress';

// The functions under `miniSearch` are sent to the browser as text, so they can use nothing from outside.
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    /** A method is indexed under its other names too, and without its types. */
    _render(source, env, markdown) {
      const html = markdown.render(source.replace(/^\*\*Types\*\*[^]*/m, ''), env);
      if (env.frontmatter?.search === false) return '';
      const names = (env.frontmatter?.otherNames ?? []) as string[];
      return names.length > 0 ? html.replace('<a class="header-anchor"', `(${names.join(', ')}) $&`) : html;
    },
    miniSearch: {
      options: { tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u) },
      searchOptions: {
        combineWith: 'AND',
        fuzzy: 0.1,
        boostDocument(id, term, fields) {
          const words = String(fields?.title).toLowerCase().split(/\W+/);
          return id.includes('/api/') && words.includes(term) ? 10 : 1;
        },
      },
    },
  },
};
