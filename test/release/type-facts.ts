// The exports of a build and their types, one fact a line. An addition adds lines and changes none.
import ts from 'typescript';
import { readDeclarations } from '../support/declarations';

/** Programs make these, so a new member that is not optional would break them. */
const INPUTS =
  /(Options|Limits|Parameters|Setup|Observation|^Site|^FixStep|^(Design|Control|Source|Line)Point)$/;

const isOptional = (symbol) => (symbol.flags & ts.SymbolFlags.Optional) !== 0;

/** @param released The names to describe, by entry point. Without it, all. */
export function typeFacts(root, released = undefined) {
  const { checker, entries } = readDeclarations('import', root);
  const exports = entries.flatMap((entry) =>
    entry.exports
      .map((item) => ({ ...item, path: `${entry.name} ${item.name}` }))
      .filter(({ path }) => released?.has(path) ?? true),
  );
  const names = new Map(exports.map(({ symbol, name }) => [symbol, name]));
  const isForeign = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));
  const facts = [];

  /** An exported interface is described once, and named elsewhere. */
  function nameOf(type) {
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);
    const { symbol } = type;
    if (!(symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return undefined;
    return names.get(symbol) ?? (isForeign(symbol) ? symbol.name : undefined);
  }

  function describe(path, type) {
    const members = type.isUnion() ? type.types : [type];
    const plain = members.filter(
      (member) =>
        !member.isStringLiteral() && !(member.flags & ts.TypeFlags.Object) && !member.isIntersection(),
    );
    // One fact for all of these: a number that may now be null is a change, where one more word to choose from is not.
    const kinds = plain
      .map(nameOf)
      .sort()
      .join(' | ')
      .replace(/false(.*) \| true/, 'boolean$1');
    if (kinds) facts.push(`${path}: ${kinds}`);
    for (const member of members.filter((other) => !plain.includes(other))) {
      const name = nameOf(member);
      if (name) facts.push(`${path}: ${name}`);
      else describeMembers(path, member);
      if (isForeign(member.symbol) || checker.isTupleType(member)) {
        const parts = member.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(member) : [];
        const count = checker.isTupleType(member) ? parts.length : 1;
        if (!/\dArray$/.test(name))
          parts.slice(0, count).forEach((part, index) => describe(`${path}<${index}>`, part));
      }
    }
  }

  function describeMembers(path, type) {
    if (checker.isTupleType(type))
      return void facts.push(`${path}: ${checker.getTypeArguments(type).length} items`);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      const needed = signature.parameters.filter(
        ({ valueDeclaration }) => !checker.isOptionalParameter(valueDeclaration),
      );
      facts.push(`${path}: needs ${needed.length} arguments`);
      signature.parameters.forEach((parameter, index) =>
        describe(`${path}(${index + 1})`, checker.getTypeOfSymbol(parameter)),
      );
      describe(`${path}()`, signature.getReturnType());
    }
    for (const member of type.getProperties()) {
      if (isForeign(member) || member.name === 'prototype') continue;
      describe(`${path}.${member.name}${isOptional(member) ? '?' : ''}`, checker.getTypeOfSymbol(member));
    }
  }

  for (const { path, name, symbol, isValue } of exports) {
    facts.push(`${path}: exported`);
    // The release declared two more classes as values, but had only this one.
    if (isValue && (symbol.flags & ts.SymbolFlags.Function || name === 'GridfixError')) {
      describeMembers(path, checker.getTypeOfSymbol(symbol));
    }
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (type.isUnion()) describe(path, type);
    else describeMembers(path, type);
    const needed = type.getProperties().filter((member) => !isOptional(member));
    if (INPUTS.test(name)) facts.push(`${path}: needs {${needed.map((member) => member.name).sort()}}`);
  }
  return facts;
}
