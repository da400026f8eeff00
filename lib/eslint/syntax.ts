import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Rule<Message extends string> = TSESLint.RuleModule<Message>;
export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, []>>;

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

/** A call of the form `object.name(…)`. */
export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly object: TSESTree.Expression;
  readonly property: TSESTree.Identifier;
  readonly name: string;
  readonly args: readonly TSESTree.Node[];
}

export function methodCall(node: TSESTree.Node | undefined): MethodCall | undefined {
  if (!is(node, 'CallExpression')) return undefined;
  const { callee } = node;
  if (!is(callee, 'MemberExpression') || callee.computed || !is(callee.property, 'Identifier'))
    return undefined;
  const { object, property } = callee;
  return { call: node, object, property, name: property.name, args: node.arguments };
}

/** The expression inside whatever only concerns types. */
export function bare(node: TSESTree.Node): TSESTree.Node {
  const isWrapper = is(
    node,
    'TSAsExpression',
    'TSSatisfiesExpression',
    'TSNonNullExpression',
    'ChainExpression',
  );
  return isWrapper ? bare(node.expression) : node;
}

/** Every node within one, apart from what is inside nested functions. */
export function nodesWithin(context: Context<string>, node: TSESTree.Node): TSESTree.Node[] {
  const keys = context.sourceCode.visitorKeys[node.type] ?? [];
  const children = keys.flatMap(
    (key) => (node as unknown as Record<string, TSESTree.Node | null>)[key] ?? [],
  );
  return children.flatMap((child) =>
    !child || isFunction(child) ? [] : [child, ...nodesWithin(context, child)],
  );
}

/** The expressions that a function returns. */
export function resultsOf(context: Context<string>, fn: FunctionNode): TSESTree.Node[] {
  if (!is(fn.body, 'BlockStatement')) return [fn.body];
  return nodesWithin(context, fn.body).flatMap(
    (node) => (is(node, 'ReturnStatement') && node.argument) || [],
  );
}

export function variableOf(
  context: Context<string>,
  name: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  const { references } = context.sourceCode.getScope(name);
  return references.find(({ identifier }) => identifier === name)?.resolved ?? undefined;
}

/** What a name was declared as, if that is a function or a constant of this file. */
export function declarationOf(
  context: Context<string>,
  name: TSESTree.Identifier,
): TSESTree.Node | undefined {
  const node = variableOf(context, name)?.defs[0]?.node;
  if (is(node, 'VariableDeclarator') && node.parent.kind === 'const' && is(node.id, 'Identifier'))
    return node.init && !isWithin(name, node) ? node.init : undefined;
  return is(node, 'FunctionDeclaration') && node.id?.name === name.name ? node : undefined;
}

/** The expression that a node stands for, through constants. */
export function originOf(context: Context<string>, node: TSESTree.Node): TSESTree.Node {
  const seen = new Set<TSESTree.Node>();
  let origin = bare(node);
  while (is(origin, 'Identifier') && !seen.has(origin)) {
    seen.add(origin);
    origin = bare(declarationOf(context, origin) ?? origin);
  }
  return origin;
}

/** The function that an argument is or names, if it is in this file. */
export function functionOf(
  context: Context<string>,
  node: TSESTree.Node | undefined,
): FunctionNode | undefined {
  const origin = node && originOf(context, node);
  return isFunction(origin) ? origin : undefined;
}

export function isWithin(node: TSESTree.Node, outer: TSESTree.Node): boolean {
  return node.range[0] >= outer.range[0] && node.range[1] <= outer.range[1];
}

export function isNullish(node: TSESTree.Node): boolean {
  if (is(node, 'Identifier')) return node.name === 'undefined';
  return is(node, 'Literal') ? node.raw === 'null' : is(node, 'UnaryExpression') && node.operator === 'void';
}

/** Whether it stands in an async function. The top level of a file may be CommonJS, and so does not count. */
export function mayAwait(context: Context<string>, node: TSESTree.Node): boolean {
  return context.sourceCode.getAncestors(node).findLast(isFunction)?.async === true;
}

/** An expression's text, with parentheses unless it can stand before a dot or an operator without them. */
export function tightText(context: Context<string>, node: TSESTree.Node): string {
  const text = context.sourceCode.getText(node);
  const isTight = is(
    node,
    'Identifier',
    'MemberExpression',
    'CallExpression',
    'ChainExpression',
    'TSNonNullExpression',
  );
  return isTight ? text : `(${text})`;
}

/** Adds a last argument, outside any parentheses around the one before it. */
export function appendArgument(
  context: Context<string>,
  call: TSESTree.CallExpression,
  text: string,
): TSESLint.ReportFixFunction {
  const before = context.sourceCode.getLastToken(call, 1)!;
  const separator = { '(': '', ',': ' ' }[before.value] ?? ', ';
  return (fixer) => fixer.insertTextAfter(before, separator + text);
}

/** Puts another method call into a chain, just before this one. */
export function insertStage({ property }: MethodCall, text: string): TSESLint.ReportFixFunction {
  return (fixer) => fixer.insertTextBefore(property, `${text}.`);
}

/** Replaces an expression, also one that is a shorthand property or touches a keyword, as in `return!x`. */
export function replaceValue(node: TSESTree.Node, text: string): TSESLint.ReportFixFunction {
  const isShorthand = is(node.parent, 'Property') && node.parent.shorthand && is(node, 'Identifier');
  const touchesKeyword =
    is(node.parent, 'ReturnStatement') && node.range[0] === node.parent.range[0] + 'return'.length;
  const spaced = touchesKeyword ? ` ${text}` : text;
  return (fixer) => fixer.replaceText(node, isShorthand ? `${node.name}: ${text}` : spaced);
}

/** The parts of a rule's `meta` that all have alike. */
export function problem<Message extends string>(
  description: string,
  messages: Record<Message, string>,
): Rule<Message>['meta'] {
  return { type: 'problem', docs: { description }, hasSuggestions: true, schema: [], messages };
}
