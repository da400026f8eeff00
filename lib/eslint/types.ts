// Recognises the library's types by their members, so that it works however the package was installed.
import type { TSESTree } from '@typescript-eslint/utils';
import type { CallExpression, Node, Type, TypeChecker } from 'typescript';
import { methodCall, type Context, type MethodCall } from './syntax';

const OPTION = ['present', 'isSome', 'unwrapOrElse'];
const SEQUENCE = ['peekable', 'chunkBy', 'zipStrict'];
const ASYNC_SEQUENCE = [...SEQUENCE, 'withSignal'];

export function has(type: Type, names: readonly string[]): boolean {
  return names.every((name) => type.getProperty(name));
}

export function isOptionType(type: Type): boolean {
  return has(type, OPTION);
}

export function isPromiseType(type: Type): boolean {
  return has(type, ['then']);
}

/** Answers questions about the types in one file. A list of types is the members of a union. */
export class Types {
  readonly checker: TypeChecker;
  private readonly nodeOf: (node: TSESTree.Node) => Node;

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
    this.nodeOf = (node) => nodes.get(node);
  }

  /** Whether a type says if `null` or `undefined` is possible. */
  get isStrict(): boolean {
    return !this.checker.isTypeAssignableTo(this.checker.getUndefinedType(), this.checker.getStringType());
  }

  typeOf(node: TSESTree.Node): Type {
    return this.checker.getTypeAtLocation(this.nodeOf(node));
  }

  /** The members of a union, or the type itself. */
  variants(type: Type): Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  of(node: TSESTree.Node): Type[] {
    return this.variants(this.typeOf(node));
  }

  /** What a function returns. */
  resultsOf(fn: TSESTree.Node): Type[] {
    const signatures = this.typeOf(fn).getCallSignatures();
    // Of overloads, it is not known which one is meant.
    return signatures.length === 1 ? this.variants(signatures[0].getReturnType()) : [];
  }

  awaited(types: readonly Type[]): Type[] {
    return types.flatMap((type) => this.variants(this.checker.getAwaitedType(type) ?? type));
  }

  /** The elements of a Seq or an AsyncSeq. */
  elementsOf(sequence: TSESTree.Node): Type[] {
    const arrays = this.of(sequence).flatMap(
      (type) => this.memberOf(type, 'toArray')?.getCallSignatures() ?? [],
    );
    return this.awaited(arrays.map((signature) => signature.getReturnType())).flatMap((array) => {
      const element = array.getNumberIndexType();
      return element ? this.variants(element) : [];
    });
  }

  memberOf(type: Type, name: string): Type | undefined {
    const property = type.getProperty(name);
    return property && this.checker.getTypeOfSymbol(property);
  }

  isNullishType(type: Type): boolean {
    return (type.flags & (this.checker.getNullType().flags | this.checker.getUndefinedType().flags)) !== 0;
  }

  isAny(node: TSESTree.Node): boolean {
    return this.typeOf(node) === this.checker.getAnyType();
  }

  /** False for `Option<T> | undefined`, which a condition can tell something about. */
  isOption(node: TSESTree.Node): boolean {
    return this.of(node).every(isOptionType);
  }

  isSequence(node: TSESTree.Node): boolean {
    return this.variants(this.typeOf(node).getNonNullableType()).every((type) => has(type, SEQUENCE));
  }

  isAsyncSequence(node: TSESTree.Node): boolean {
    return this.variants(this.typeOf(node).getNonNullableType()).every((type) => has(type, ASYNC_SEQUENCE));
  }

  isSequenceClass(node: TSESTree.Node): boolean {
    const prototype = this.memberOf(this.typeOf(node), 'prototype');
    return prototype !== undefined && has(prototype, SEQUENCE);
  }

  /** Whether it is a sequence, an Option, or one of the collections. */
  isOurs(node: TSESTree.Node): boolean {
    const isCollection = (type: Type): boolean => has(type, ['retain', 'drain']);
    return this.isSequence(node) || this.isOption(node) || this.of(node).every(isCollection);
  }

  /** The call, if it is of one of these methods of a Seq or an AsyncSeq. */
  sequenceCall(node: TSESTree.Node | undefined, names?: readonly string[]): MethodCall | undefined {
    const method = methodCall(node);
    return method && (!names || names.includes(method.name)) && this.isSequence(method.object)
      ? method
      : undefined;
  }

  /** Whether the function that is called comes from the language or a package, and so is no wrapper of the user's. */
  isLibraryCall(call: TSESTree.CallExpression): boolean {
    const signature = this.checker.getResolvedSignature(this.nodeOf(call) as CallExpression);
    return signature?.declaration?.getSourceFile().isDeclarationFile === true;
  }

  isGroup(node: TSESTree.Node): boolean {
    const isIterable = (type: Type): boolean =>
      type.getProperties().some((property) => property.name.startsWith('__@iterator'));
    return this.of(node).every(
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
    return this.isAny(node) || this.of(node).some((type) => type.getProperty(name));
  }

  isArray(node: TSESTree.Node): boolean {
    return this.checker.isArrayLikeType(this.typeOf(node)) && !this.isAny(node);
  }
}
