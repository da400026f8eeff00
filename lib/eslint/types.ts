// Recognises the library's types by their members, so that it works however the package was installed.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type, TypeChecker } from 'typescript';

export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, []>>;

const OPTION = ['present', 'isSome', 'unwrapOrElse'];
const SEQUENCE = ['peekable', 'chunkBy', 'zipStrict'];

function has(type: Type, names: readonly string[]): boolean {
  return names.every((name) => type.getProperty(name));
}

/** Answers questions about the types in one file. */
export class Types {
  private readonly checker: TypeChecker;
  private readonly typeOf: (node: TSESTree.Node) => Type;

  constructor(context: Context<string>) {
    const { program, esTreeNodeToTSNodeMap: nodes } = context.sourceCode.parserServices ?? {};
    if (!program || !nodes) {
      throw new Error(
        `${context.id} needs type information, and has none for ${context.filename}. Parse the file with ` +
          'typescript-eslint and set languageOptions.parserOptions.projectService to true, or apply the ' +
          'seqwise config only to files that have it.',
      );
    }
    this.checker = program.getTypeChecker();
    this.typeOf = (node) => this.checker.getTypeAtLocation(nodes.get(node));
  }

  /** The members of a union, or the type itself. */
  private variants(type: Type): Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  /** False for `Option<T> | undefined`, which a condition can tell something about. */
  isOption(node: TSESTree.Node): boolean {
    return this.variants(this.typeOf(node)).every((type) => has(type, OPTION));
  }

  mayBeOption(node: TSESTree.Node): boolean {
    return this.variants(this.typeOf(node)).some((type) => has(type, OPTION));
  }

  isSequence(node: TSESTree.Node): boolean {
    return this.variants(this.typeOf(node).getNonNullableType()).every((type) => has(type, SEQUENCE));
  }

  isSequenceOrItsClass(node: TSESTree.Node): boolean {
    const prototype = this.typeOf(node).getProperty('prototype');
    return prototype ? has(this.checker.getTypeOfSymbol(prototype), SEQUENCE) : this.isSequence(node);
  }

  isGroup(node: TSESTree.Node): boolean {
    const isIterable = (type: Type): boolean =>
      type.getProperties().some((property) => property.name.startsWith('__@iterator'));
    return this.variants(this.typeOf(node)).every(
      (type) => type.getSymbol()?.name === 'Group' && has(type, ['key', 'items']) && isIterable(type),
    );
  }

  /** Whether it is a function that can take one argument, and no more. */
  takesOneParameter(node: TSESTree.Node): boolean {
    const signatures = this.typeOf(node).getCallSignatures();
    return (
      signatures.length > 0 &&
      signatures.every(({ parameters }) => {
        const declaration = parameters[0]?.valueDeclaration as { dotDotDotToken?: unknown } | undefined;
        return parameters.length === 1 && !declaration?.dotDotDotToken;
      })
    );
  }

  /** Whether it is an object that has the property, or of which that cannot be told. */
  mayHaveProperty(node: TSESTree.Node, name: string): boolean {
    const type = this.typeOf(node);
    return (
      type === this.checker.getAnyType() || this.variants(type).some((variant) => variant.getProperty(name))
    );
  }

  isDate(node: TSESTree.Node): boolean {
    return this.typeOf(node).getSymbol()?.name === 'Date';
  }

  isArray(node: TSESTree.Node): boolean {
    return this.checker.isArrayLikeType(this.typeOf(node)) && this.typeOf(node) !== this.checker.getAnyType();
  }
}
