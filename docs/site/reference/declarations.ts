// Reads the built declaration file: the reference shows the types that users get.
import ts from 'typescript';

export interface Comment {
  /** Markdown, apart from its `{@link}` tags. */
  readonly text: string;
  readonly example: string | undefined;
}

export interface Member extends Comment {
  readonly owner: string;
  readonly name: string;
  readonly isStatic: boolean;
  /** Every overload, as it is declared. */
  readonly signatures: string[];
}

/** A class, an interface, a type or a function. */
export interface Declaration extends Comment {
  readonly source: string;
  readonly members: Member[];
}

function commentOf(node: ts.Node): Comment {
  const block = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '/** */';
  const lines = block.slice('/**'.length, -'*/'.length).replace(/^ *\* ?/gm, '');
  const [text, example] = lines.split('@example');
  return { text: text.replace(/\s+/g, ' ').trim(), example: example?.trim() };
}

/** The members of a class or an interface, or of the object types in an alias or a constant. */
function memberNodes(node: ts.Node | undefined): readonly (ts.ClassElement | ts.TypeElement)[] {
  if (!node) return [];
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node))
    return node.members;
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(memberNodes);
  return ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node) ? memberNodes(node.type) : [];
}

function signatureOf(node: ts.Node): string {
  const note = ts.getJSDocDeprecatedTag(node);
  const warning = note ? `/** @deprecated ${ts.getTextOfJSDocComment(note.comment) ?? ''} */\n` : '';
  return warning + node.getText();
}

function membersOf(owner: string, node: ts.Node): Member[] {
  const members = new Map<string, Member>();
  for (const member of memberNodes(node)) {
    const flags = ts.getCombinedModifierFlags(member);
    if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) continue;
    const name = ts.isConstructorDeclaration(member) ? 'constructor' : member.name?.getText();
    if (!name) continue;
    const isStatic = (flags & ts.ModifierFlags.Static) !== 0;
    const key = `${isStatic} ${name}`;
    if (!members.has(key)) members.set(key, { owner, name, isStatic, signatures: [], ...commentOf(member) });
    members.get(key)!.signatures.push(signatureOf(member));
  }
  return [...members.values()];
}

/** The members of a constant whose type is, or ends in, `typeof` a namespace of functions, as that of `Aggregate` is. */
function functionsOf(owner: string, node: ts.Node, statements: readonly ts.Statement[]): Member[] {
  if (!ts.isVariableDeclaration(node) || !node.type) return [];
  const type = ts.isIntersectionTypeNode(node.type) ? node.type.types.at(-1)! : node.type;
  if (!ts.isTypeQueryNode(type)) return [];
  const namespace = type.exprName.getText();
  const listed = statements.filter(ts.isModuleDeclaration).find(({ name }) => name.text === namespace);
  if (!listed) return [];
  const functions = statements.filter(ts.isFunctionDeclaration);
  return [...listed.getText().matchAll(/ as (\w+)/g)].map(([, name]) => {
    const overloads = functions.filter((declared) => declared.name?.text === name);
    const signatures = overloads.map((overload) => signatureOf(overload).replace('declare function ', ''));
    return { owner, name, isStatic: true, signatures, ...commentOf(overloads[0]) };
  });
}

/** By name. Where a type and a constant share one, as `Option` does, they are merged. */
export function readDeclarations(text: string): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  const { statements } = ts.createSourceFile('seqwise.d.ts', text, ts.ScriptTarget.Latest, true);
  for (const statement of statements) {
    const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
    const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
    if (!name) continue;
    const first = declarations.get(name) ?? { ...commentOf(node), source: statement.getText() };
    declarations.set(name, {
      ...first,
      members: [...membersOf(name, node), ...functionsOf(name, node, statements)],
    });
  }
  return declarations;
}
