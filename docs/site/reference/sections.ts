// Arranges the declarations as the reference shows them: one entry for each method, in sections.
import { CATALOGUE, FACTS, type Facts } from './catalogue';
import type { Declaration, Member } from './declarations';

export interface Entry {
  /** Such as `map`, `Seq.from` or `Option.map`. */
  readonly title: string;
  /** Its page on the site. */
  readonly path: string;
  /** The method, and then its async twin if it has one. */
  readonly members: readonly Member[];
  readonly facts?: Facts;
}

export interface Section {
  readonly title: string;
  readonly introduction?: string;
  readonly entries: readonly Entry[];
}

/** The sections after those of Seq. Each lists the declarations that it has its members from, and their twins. */
const OTHER_SECTIONS: Record<string, { from: string[]; twins?: string }> = {
  Aggregate: { from: ['Aggregate'] },
  Stage: { from: ['Stage'] },
  Option: { from: ['Option', 'OptionMethods'] },
  Cursor: { from: ['Cursor'], twins: 'AsyncCursor' },
  Group: { from: ['Group'] },
  CachedSeq: { from: ['CachedSeq'], twins: 'CachedAsyncSeq' },
  RangeSeq: { from: ['RangeSeq'] },
  RateLimiter: { from: ['RateLimiter'] },
  BinaryHeap: { from: ['BinaryHeap', 'Collection'] },
  HashMap: { from: ['HashMap', 'Collection'] },
  Unsigned: { from: ['Unsigned'] },
};

/** The declarations that have pages, so that no page need spell them out. */
export const OWNERS: readonly string[] = [
  'Seq',
  'AsyncSeq',
  ...Object.values(OTHER_SECTIONS).flatMap(({ from, twins }) => (twins ? [...from, twins] : from)),
];

function entry(title: string, members: Member[], facts?: Facts): Entry {
  if (members.length === 0) throw new Error(`The catalogue lists ${title}, which does not exist.`);
  return { title, path: `/api/${title.replace(/[[\]]/g, '').replaceAll('.', '-')}`, members, facts };
}

function sequenceSections(members: Member[]): Section[] {
  const titleOf = ({ name, isStatic }: Member): string => {
    const first = members.find((other) => other.isStatic && other.name === name);
    return isStatic ? `${first!.owner}.${name}` : name;
  };
  const unlisted = members.map(titleOf).find((title) => !FACTS.has(title));
  if (unlisted) throw new Error(`Add ${unlisted} to docs/site/reference/catalogue.ts.`);

  return Object.entries(CATALOGUE).map(([category, rows]) => ({
    title: category,
    entries: Object.entries(rows).map(([title, facts]) => {
      const twins = members.filter((member) => titleOf(member) === title);
      return entry(title, twins, facts);
    }),
  }));
}

export function sectionsOf(declarations: Map<string, Declaration>): Section[] {
  const membersOf = (...names: string[]): Member[] =>
    names.flatMap((name) => declarations.get(name)!.members);

  const others = Object.entries(OTHER_SECTIONS).map(([title, { from, twins }]) => {
    const members = membersOf(...from, ...(twins ? [twins] : []));
    const entries = [...new Set(members.map(({ name }) => name))].map((name) => {
      const named = members.filter((member) => member.name === name);
      return entry(`${title}.${name}`, named);
    });
    return { title, introduction: declarations.get(title)!.text, entries };
  });

  const { source, ...comment } = declarations.get('configure')!;
  const configure = { ...comment, owner: '', name: 'configure', isStatic: true, signatures: [source] };
  return [
    ...sequenceSections(membersOf('Seq', 'AsyncSeq')),
    ...others,
    { title: 'Settings', entries: [entry('configure', [configure])] },
  ];
}

/** Turns each `{@link Seq.map}` into code, and into a link if `sections` are given. */
export function withLinks(text: string, sections: readonly Section[] = []): string {
  return text.replace(/\{@link (\w+)(?:\.(\w+))?\}/g, (_, owner: string, name?: string) => {
    const code = name ? `\`${owner}.${name}\`` : `\`${owner}\``;
    const entries = sections.flatMap((section) => section.entries);
    const isMeant = (member: Member): boolean => member.owner === owner && member.name === name;
    const matches = entries.filter(({ members }) => members.some(isMeant));
    const target = matches.find(({ members }) => !members[0].isStatic) ?? matches[0];
    return target ? `[${code}](${target.path}.md)` : code;
  });
}
