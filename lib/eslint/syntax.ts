import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context, Types } from './types';

export type Rule<Message extends string> = TSESLint.RuleModule<Message>;

/** Narrows by the name of a node's type. The parser's own enum would have to be imported at run time. */
export function is<N extends keyof typeof TSESTree.AST_NODE_TYPES>(
  node: TSESTree.Node | null | undefined,
  ...names: N[]
): node is Extract<TSESTree.Node, { type: (typeof TSESTree.AST_NODE_TYPES)[N] }> {
  return names.includes(node?.type as N);
}

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

export function isFunction(node: TSESTree.Node | null | undefined): node is FunctionNode {
  return is(node, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration');
}

/** The method that a call names on a Seq or an AsyncSeq, if it is such a call. */
export function sequenceMethod(
  call: TSESTree.CallExpression,
  types: Types,
  names: readonly string[],
): TSESTree.Identifier | undefined {
  const { callee } = call;
  if (!is(callee, 'MemberExpression') || callee.computed || !is(callee.property, 'Identifier'))
    return undefined;
  return names.includes(callee.property.name) && types.isSequence(callee.object)
    ? callee.property
    : undefined;
}

/** Puts a method call after an expression, with parentheses where they are needed. */
export function withCall(context: Context<string>, node: TSESTree.Node, call: string): string {
  const text = context.sourceCode.getText(node);
  const isTight = is(
    node,
    'Identifier',
    'MemberExpression',
    'CallExpression',
    'ChainExpression',
    'TSNonNullExpression',
  );
  return isTight ? `${text}.${call}` : `(${text}).${call}`;
}
