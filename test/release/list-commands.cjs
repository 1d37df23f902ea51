// Preloaded into the command: prints its commands, arguments and flags, one fact a line, in place of running it.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

// The first release has no copy of its own.
const copy = join(process.argv[1], '../commander.cjs');
const { Command } = require(
  existsSync(copy) ? copy : require.resolve('commander', { paths: [process.argv[1]] }),
);

function print(command, path) {
  const detail = (name, { argChoices = [], defaultValue, envVar }) => {
    for (const choice of argChoices) console.log(`${path} ${name}: may be ${choice}`);
    if (defaultValue !== undefined)
      console.log(`${path} ${name}: by default ${JSON.stringify(defaultValue)}`);
    if (envVar) console.log(`${path} ${name}: from ${envVar}`);
  };
  const needs = [
    ...command.registeredArguments.filter(({ required }) => required).map(() => 'an argument'),
    ...command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
  ];
  console.log(`${path}: needs ${needs.sort().join(', ') || 'nothing'}`);
  command.registeredArguments.forEach((argument, index) => {
    console.log(`${path} argument ${index + 1}: ${argument.variadic ? 'any number' : 'one'}`);
    detail(`argument ${index + 1}`, argument);
  });
  for (const option of command.options) {
    console.log(
      `${path} ${option.long}: takes ${option.required ? 'a value' : option.optional ? 'a value or none' : 'no value'}`,
    );
    if (option.short) console.log(`${path} ${option.long}: also ${option.short}`);
    detail(option.long, option);
  }
  for (const child of command.commands) print(child, `${path} ${child.name()}`);
}

Command.prototype.parseAsync = async function () {
  print(this, 'gridfix');
};
