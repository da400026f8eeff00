import type { TSESTree } from '@typescript-eslint/utils';
import { callsBefore } from './chains';
import {
  functionOf,
  insertStage,
  is,
  isNullish,
  isWithin,
  methodCall,
  nodesWithin,
  problem,
  variableOf,
  type FunctionNode,
  type MethodCall,
  type Rule,
} from './syntax';
import { Types } from './types';

type Message = 'state' | 'cache';

const REVERSING = ['rev', 'reverse', 'toReversed'];
const FROM_BACK = [...REVERSING, 'findLast', 'findLastIndex', 'reduceRight'];

// The stages that are lazy from the back, as "Both ends" in the guide has them.
const WITH_CALLBACK = ['map', 'filter', 'filterMap', 'flatMap', 'inspect'];
const BY_POSITION = ['take', 'skip', 'drop', 'slice', 'stepBy', 'enumerate', 'zip', 'chunks'];
const LOSING_SIZE = ['filter', 'filterMap', 'flatMap', 'flatten', 'flat', 'compact'];

export const noStateFromBack: Rule<Message> = {
  meta: problem(
    'Disallow a callback that depends on its earlier calls in a chain that is read from the back',
    {
      state:
        'Before {{name}}(), this callback runs last to first, and it depends on {{state}}. Add cache() in between.',
      cache: 'Run it first to last, with cache().',
    },
  ),
  create(context) {
    const types = new Types(context);
    const { sourceCode } = context;

    const isOuter = (node: TSESTree.Node, fn: FunctionNode): boolean => {
      if (is(node, 'MemberExpression')) return !node.computed && isOuter(node.object, fn);
      if (!is(node, 'Identifier')) return is(node, 'ThisExpression');
      return variableOf(context, node)?.defs.every(({ name }) => !isWithin(name, fn)) ?? false;
    };

    /** What a node changes. A memo's `??=` gives the same in any order, and so is left out. */
    const changedBy = (node: TSESTree.Node): TSESTree.Node | undefined => {
      if (is(node, 'UpdateExpression')) return node.argument;
      if (is(node, 'AssignmentExpression'))
        return ['??=', '||='].includes(node.operator) ? undefined : node.left;
      const method = methodCall(node);
      return method?.name === 'add' && types.typeOf(method.object).getSymbol()?.name === 'Set'
        ? method.object
        : undefined;
    };

    /** The `if` of which a change is the whole body. */
    const guardOf = ({ parent }: TSESTree.Node): TSESTree.IfStatement | undefined => {
      if (!is(parent, 'ExpressionStatement')) return undefined;
      const isAlone = is(parent.parent, 'BlockStatement') && parent.parent.body.length === 1;
      const holder = isAlone ? parent.parent.parent : parent.parent;
      return is(holder, 'IfStatement') ? holder : undefined;
    };

    /** Whether what the callback gives can depend on what an earlier call left in the target. */
    const isCarriedOver = (target: TSESTree.Node, nodes: readonly TSESTree.Node[]): boolean => {
      const text = sourceCode.getText(target);
      const mentions = nodes.filter(
        (node) =>
          is(node, 'Identifier', 'MemberExpression') &&
          sourceCode.getText(node) === text &&
          !(is(node.parent, 'MemberExpression') && node.parent.property === node && !node.parent.computed),
      );
      const [first] = mentions;
      const user = first.parent!;
      const isScratch =
        is(user, 'AssignmentExpression') &&
        user.operator === '=' &&
        !mentions.some((mention) => isWithin(mention, user.right));
      const changes = nodes.filter((node) => mentions.includes(changedBy(node)!));
      const isTestForMissing =
        is(user, 'UnaryExpression') || (is(user, 'BinaryExpression') && isNullish(user.right));
      const isSetOnce = isTestForMissing && changes.every((change) => guardOf(change)?.test === user);
      if (isScratch || isSetOnce) return false;
      // A counter or a running maximum that is only kept up is not read.
      const upkeep = changes.flatMap((change) =>
        is(change.parent, 'ExpressionStatement') ? [change, guardOf(change)?.test ?? change] : [],
      );
      return mentions.some((mention) => !upkeep.some((node) => isWithin(mention, node)));
    };

    /** The text of something outside that the callback both changes and depends on. */
    const stateOf = (fn: FunctionNode): string | undefined => {
      const nodes = nodesWithin(context, fn);
      const state = nodes
        .flatMap((node) => changedBy(node) ?? [])
        .find(
          (target) => !is(target, 'ThisExpression') && isOuter(target, fn) && isCarriedOver(target, nodes),
        );
      return state && sourceCode.getText(state);
    };

    const needsSize = ({ name, args: [callback] }: MethodCall): boolean => {
      if (WITH_CALLBACK.includes(name) || name === 'findLast')
        return !callback || !types.takesOneParameter(callback);
      return !LOSING_SIZE.includes(name) && !REVERSING.includes(name);
    };

    /** The stages that a method reads from the back. One that buffers reads all that is before it forward. */
    const stagesFromBack = (method: MethodCall): MethodCall[] => {
      let lazy: MethodCall[] = [];
      let knowsSize = true;
      for (const stage of [...callsBefore(context, types, method.object).reverse(), method]) {
        const isKnown =
          stage === method || [WITH_CALLBACK, BY_POSITION, LOSING_SIZE].flat().includes(stage.name);
        if (!isKnown || !types.isSequence(stage.object) || (needsSize(stage) && !knowsSize)) lazy = [];
        else lazy.push(stage);
        if (types.isSequence(stage.object) && LOSING_SIZE.includes(stage.name)) knowsSize = false;
      }
      return lazy;
    };

    return {
      CallExpression(node) {
        const method = types.sequenceCall(node, FROM_BACK);
        if (!method || types.isAsyncSequence(method.object)) return;
        for (const { name, args } of stagesFromBack(method)) {
          // What `inspect` does changes no element.
          const fn =
            WITH_CALLBACK.includes(name) && name !== 'inspect' ? functionOf(context, args[0]) : undefined;
          const state = fn && stateOf(fn);
          if (!state) continue;
          const suggest = [{ messageId: 'cache' as const, fix: insertStage(method, 'cache()') }];
          context.report({ node: args[0], messageId: 'state', data: { name: method.name, state }, suggest });
        }
      },
    };
  },
};
