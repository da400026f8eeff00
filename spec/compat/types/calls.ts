// Writes calls of every method that a release declares.
import ts from 'typescript';
import { ARGUMENTS, RECEIVERS, SPECIAL_ARGUMENTS } from './arguments';

/** How many of a method's receivers get every argument. The others get the first few of each list. */
const THOROUGH_RECEIVERS = 1;
const FEW = 4;

const KEY_PARTNERS = ['options', 'otherKey', 'start'];

function textsFor(method, parameter) {
  const texts = SPECIAL_ARGUMENTS[`${method} ${parameter}`] ?? ARGUMENTS[parameter];
  if (!texts) throw new Error(`Add the parameter ${parameter} of ${method} to arguments.ts`);
  return texts;
}

/** Each text for each parameter in turn, with and without the optional parameters after it. */
function argumentLists({ name, parameters }, isThorough) {
  const own = parameters.filter((parameter) => parameter.name.getText() !== 'this');
  const names = own.map((parameter) => parameter.name.getText());
  const pools = names.map((parameter) => textsFor(name.getText(), parameter));
  const required = own.filter((parameter) => !parameter.questionToken && !parameter.dotDotDotToken).length;
  const usual = pools.map(([first]) => first);
  const lists = pools.flatMap((texts, i) =>
    texts
      .slice(0, isThorough ? Infinity : FEW)
      .map((text) => usual.with(i, text).slice(0, Math.max(required, i + 1))),
  );
  // Which overload is chosen depends on the key together with another argument.
  const key = names.indexOf('key');
  names.forEach((partner, i) => {
    if (!isThorough || key < 0 || !KEY_PARTNERS.includes(partner)) return;
    const length = Math.max(required, i + 1);
    for (const text of pools[i].slice(0, FEW))
      lists.push(...pools[key].map((keyText) => usual.with(key, keyText).with(i, text).slice(0, length)));
  });
  return [usual.slice(0, required), ...lists].map((list) => list.join(', ').replace('SAME_KEY', list[key]));
}

const isStatic = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
const isNamedMethod = (member) =>
  (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) && ts.isIdentifier(member.name);

/** Each signature, with the texts of what it can be called on. */
function signaturesOf(declarations, exported) {
  return declarations.statements.flatMap((statement) => {
    const owner = statement.name?.text;
    // The only functions that are not exported by name are the members of `Aggregate`.
    if (ts.isFunctionDeclaration(statement))
      return [
        {
          owner: 'Aggregate',
          signature: statement,
          receivers: [exported.includes(owner) ? '' : 'Aggregate.'],
        },
      ];
    if (ts.isVariableStatement(statement)) {
      const [{ name, type }] = statement.declarationList.declarations;
      const members = type && ts.isTypeLiteralNode(type) ? type.members.filter(isNamedMethod) : [];
      return members.map((signature) => ({
        owner: name.getText(),
        signature,
        receivers: [`${name.getText()}.`],
      }));
    }
    if (!(owner in RECEIVERS)) return [];
    const instances = RECEIVERS[owner].map((type) => `(nothing as ${type}).`);
    return statement.members
      .filter(isNamedMethod)
      .map((signature) => ({ owner, signature, receivers: isStatic(signature) ? [`${owner}.`] : instances }));
  });
}

/** A map from each call's text to the name of its method. */
export function callsOf(declarations, exported) {
  const calls = new Map();
  for (const { owner, signature, receivers } of signaturesOf(declarations, exported)) {
    const name = signature.name.getText();
    receivers.forEach((receiver, i) => {
      for (const list of argumentLists(signature, i < THOROUGH_RECEIVERS))
        calls.set(`${receiver}${name}(${list})`, `${owner}.${name}`);
    });
  }
  return calls;
}
