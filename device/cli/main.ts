import { Command } from 'commander';
import { say } from './terminal';
import { takePastedGrids } from './options/pasted-grids';
import { reportFailure } from './failure';
import { VERSION } from '../../src/version';
import { endSoon } from './stopping';

interface CommandModule {
  /** Gives the command its summary, arguments, options and action. */
  define(command: Command): void;
}

// Loaded on demand, so that each command pays only for its own start-up.
const COMMANDS = new Map<string, () => Promise<CommandModule>>([
  ['live', () => import('./commands/live')],
  ['replay', () => import('./commands/replay')],
  ['convert', () => import('./commands/convert')],
  ['ports', () => import('./commands/ports')],
  ['inspect', () => import('./commands/inspect')],
  ['line', () => import('./commands/line')],
  ['area', () => import('./commands/area')],
  ['simulate', () => import('./commands/simulate')],
  ['serve', () => import('./commands/serve')],
  ['calibrate', () => import('./commands/calibrate')],
  ['export', () => import('./commands/export')],
  ['crs', () => import('./commands/crs')],
  ['data', () => import('./commands/data')],
]);

async function main(words: string[]): Promise<void> {
  const program = new Command('gridfix')
    .description("From a GNSS receiver's NMEA to national grid coordinates.")
    .version(VERSION, '-V, --version', 'show the version')
    .helpCommand('help [command]', 'show the options and examples of a command')
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        say(
          text
            .replace(/^error: /, '')
            .replaceAll('\n', ' ')
            .trim(),
        ),
    });
  for (const [name, load] of COMMANDS) {
    if (name !== words[0] && COMMANDS.has(words[0])) continue;
    const command = program.command(name);
    (await load()).define(command);
    command.hook('preAction', takePastedGrids);
  }
  if (!COMMANDS.has(words[0]) || words.includes('--help') || words.includes('-h'))
    (await import('./help')).addHelp(program);
  await program.parseAsync(words, { from: 'user' });
}

// A closed stderr is no reason to stop a readout.
process.stderr.on('error', () => {});

main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFailure(error);
  endSoon();
});
