import { type Command, Option } from 'commander';
import { listPorts, type PortRecord } from '../../node/sources/port-list';
import { printable } from '../../../src/printable';
import { say } from '../terminal';
import { print } from '../stdout';

export function define(command: Command): void {
  command
    .description("list this computer's serial ports")
    .addOption(new Option('--format <name>', 'what to write').choices(['text', 'jsonl']).default('text'))
    .action(async ({ format }: { format: 'text' | 'jsonl' }) => {
      const ports = await listPorts();
      if (ports.length === 0)
        say('no serial port found; plug the receiver in, with a cable that carries data');
      const line = format === 'text' ? describe : JSON.stringify;
      await print(ports.map((port) => `${line(port)}\n`).join(''));
    });
}

function describe({ path, device, description, manufacturer, usb, permitted }: PortRecord): string {
  const details = [
    path !== device && device,
    description,
    manufacturer,
    usb && `USB ${usb}`,
    !permitted && 'no permission: join the dialout group',
  ].filter(Boolean);
  return printable(details.length > 0 ? `${path}  (${details.join(', ')})` : path);
}
