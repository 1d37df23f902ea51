import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Baud, LEAST_BAUD, MOST_BAUD } from '../../../src/link/baud';

export interface ReceiverOptions {
  baud: Baud;
  record?: string;
}

export function baudOption(): Option {
  return new Option('--baud <n>', "a serial port's baud rate, or auto to find it")
    .argParser(parseBaud)
    .default('auto');
}

export function addReceiverOptions(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .addOption(baudOption())
    .option('--record <file>', "save the receiver's raw bytes in a new file");
}

function parseBaud(typed: string): Baud {
  const text = typed.trim().toLowerCase();
  if (text === 'auto') return text;
  const rate = /^\d+$/.test(text) ? Number(text) : NaN;
  if (rate >= LEAST_BAUD && rate <= MOST_BAUD) return rate;
  throw new InvalidArgumentError(`Give auto, or a rate from ${LEAST_BAUD} to ${MOST_BAUD} such as 115200.`);
}
