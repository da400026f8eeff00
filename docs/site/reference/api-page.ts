// The site's page for one method.
import { format } from 'prettier';
import { TIMINGS } from './catalogue';
import type { Declaration, Member } from './declarations';
import { otherNamesOf, snakeCaseOf } from './other-names';
import { OWNERS, withLinks, type Entry, type Section } from './sections';

const STYLE = { parser: 'typescript', singleQuote: true, printWidth: 76 };

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code.trim()}\n\`\`\``;

async function signaturesOf(owner: string, signatures: readonly string[]): Promise<string> {
  if (!owner) return format(signatures.join('\n'), STYLE);
  // Prettier takes members only inside a class.
  const whole = await format(`declare class Owner {\n${signatures.join('\n')}\n}`, STYLE);
  return whole.split('\n').slice(1, -2).join('\n').replace(/^ {2}/gm, '');
}

/** Whether an overload is there only to warn, or for calls on a union of sequences. */
const isAuxiliary = (signature: string): boolean => /@deprecated|this: Union</.test(signature);

/** The plainest signature comes first. */
async function typesOf({ owner, signatures }: Member): Promise<string[]> {
  // As `typescript`, not `ts`, a block gets no link to the playground.
  const block = async (some: string[]): Promise<string> =>
    fenced('typescript', await signaturesOf(owner, some));
  const called = signatures
    .filter((signature) => !isAuxiliary(signature))
    .sort((a, b) => a.length - b.length);
  const folded = signatures.filter(isAuxiliary);
  const parts = ['**Types**', await block(called)];
  if (folded.length > 0)
    parts.push('::: details Overloads for warnings and unions', await block(folded), ':::');
  return parts;
}

/** The types that the signatures name, and those that these name in turn. */
function typesUsedBy(entry: Entry, declarations: Map<string, Declaration>): string[] {
  const sources = new Set(
    entry.members.flatMap((member) => member.signatures).filter((signature) => !isAuxiliary(signature)),
  );
  const signatureCount = sources.size;
  for (const source of sources) {
    for (const name of source.replace(/\/\*[^]*?\*\//g, '').match(/\b[A-Z]\w+/g) ?? [])
      if (declarations.has(name) && !OWNERS.includes(name)) sources.add(declarations.get(name)!.source);
  }
  return [...sources].slice(signatureCount);
}

function factsOf({ title, facts, members }: Entry): string {
  const lines: string[] = [];
  if (facts) {
    lines.push(`- **${facts[0]}.** ${TIMINGS[facts[0]]}`);
    if (facts[1]) lines.push(`- **Holds:** ${facts[1][0].toLowerCase()}${facts[1].slice(1)}.`);
    if (members.length === 1) lines.push(`- **Only ${members[0].owner}** has it.`);
  }
  const names = otherNamesOf(title).map((name) => `\`${name}\``);
  if (names.length > 0) lines.push(`- **Elsewhere:** ${names.join(', ')}.`);
  return lines.join('\n');
}

export async function apiPage(
  entry: Entry,
  sections: readonly Section[],
  declarations: Map<string, Declaration>,
): Promise<string> {
  const otherNames = [...snakeCaseOf(entry.members[0].name), ...otherNamesOf(entry.title)];
  const parts = [`---\notherNames: ${JSON.stringify(otherNames)}\n---`, `# ${entry.title}`];
  for (const [i, member] of entry.members.entries()) {
    if (i > 0) parts.push(`## In ${member.owner}`);
    parts.push(withLinks(member.text, sections));
    if (member.example) parts.push(fenced('ts', await format(member.example, STYLE)));
    if (i === 0) parts.push(factsOf(entry));
    parts.push(...(await typesOf(member)));
  }
  const types = typesUsedBy(entry, declarations);
  if (types.length > 0)
    parts.push('## Types named above', fenced('typescript', await format(types.join('\n\n'), STYLE)));
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
