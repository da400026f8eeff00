import { TIMINGS } from './catalogue';
import { withLinks, type Entry, type Section } from './sections';

const HEADING = `# Methods

<!-- Generated from the comments in lib and from site/reference/catalogue.ts: run "npm run docs". -->

Each method has a fuller comment with an example, which your editor shows. "Holds" is what it keeps in memory
beyond the element at hand. "Runs" is one of these:

${Object.entries(TIMINGS)
  .map(([timing, meaning]) => `- **${timing}.** ${meaning}`)
  .join('\n')}`;

export function firstSentence(text: string): string {
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

function inAsyncSeq({ members }: Entry): string {
  if (members.length > 1) return 'Yes';
  return members[0].owner === 'AsyncSeq' ? 'Only there' : 'No';
}

function table(rows: string[][]): string {
  const [heading, ...body] = rows.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  return [heading, heading.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function sectionText({ title, introduction, entries }: Section, isLinked: boolean): string {
  const rows = entries.map((entry) => {
    const { facts, members } = entry;
    const code = `\`${facts ? entry.title : members[0].name}\``;
    const cells = [
      isLinked ? `[${code}](${entry.path}.md)` : code,
      withLinks(firstSentence(members[0].text)),
    ];
    return facts ? [...cells, facts[0], facts[1] ?? '', inAsyncSeq(entry)] : cells;
  });
  const heading = entries[0].facts
    ? ['Method', 'What it does', 'Runs', 'Holds', 'AsyncSeq']
    : ['Name', 'What it does'];
  const parts = [`## ${title}`, withLinks(introduction ?? ''), table([heading, ...rows])];
  return parts.filter(Boolean).join('\n\n');
}

/** @param isLinked Whether each name links to its page, which only the site has. */
export function methodsPage(sections: readonly Section[], isLinked: boolean): string {
  return `${[HEADING, ...sections.map((section) => sectionText(section, isLinked))].join('\n\n')}\n`;
}
