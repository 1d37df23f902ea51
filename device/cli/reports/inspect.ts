import { printable } from '../../../src/printable';
import type { Findings } from '../../../src/link/inspect/findings';
import { word } from '../words';

const WIDTH = 79;
const LABEL_WIDTH = 12;

const REJECT_NAMES: Record<keyof Findings['rejects'], string> = {
  badChecksum: 'bad checksum',
  missingChecksum: 'missing checksum',
  truncated: 'cut short',
  tooLong: 'too long',
  malformed: 'malformed',
};

const hertz = (rate: number): string => `${Number(rate.toPrecision(2))} Hz`;
const listed = (entries: [string, number][]): string =>
  entries.map(([name, count]) => `${count} ${name}`).join(', ');

/** An inspection for a person to read. */
export function formatReport(findings: Findings, advice: string[]): string {
  const { source, baud, epochs, rate, fixes, decimals, rejectSample } = findings;
  const rejects = Object.entries(REJECT_NAMES).map(([kind, name]): [string, number] => [
    name,
    findings.rejects[kind as keyof typeof REJECT_NAMES],
  ]);
  const sections: [string, string[]][] = [
    ['Source', [printable(source)]],
    ['Baud', baud === null ? [] : [String(baud)]],
    ['Data', [describeData(findings)]],
    ['Epochs', epochs === 0 ? [] : [rate === null ? String(epochs) : `${epochs} at ${hertz(rate)}`]],
    ['Fixes', [fixes === 0 ? 'none' : listed(Object.entries(findings.qualities))]],
    ['Decimals', decimals === null ? [] : [`${decimals} of a minute`]],
    ['Sentences', sentenceRows(findings)],
    ['Binary', wrap(listed(Object.entries(findings.binary)))],
    [
      'Rejects',
      [
        ...wrap(listed(rejects.filter(([, count]) => count > 0)) || 'none'),
        ...(rejectSample ? wrap(`for example ${word(rejectSample)}`) : []),
      ],
    ],
    ['Satellites', satelliteRows(findings)],
    ['Advice', advice.length === 0 ? ['none: no problem was found'] : advice.flatMap(bulleted)],
  ];
  return sections
    .flatMap(([label, rows]) =>
      rows.map((row, index) => `${(index ? '' : label).padEnd(LABEL_WIDTH)}${row}\n`),
    )
    .join('');
}

function describeData({ bytes, seconds, bytesPerSecond, baudNeeded }: Findings): string {
  const amount = seconds === null ? `${bytes} bytes` : `${bytes} bytes in ${seconds} s`;
  return baudNeeded === null
    ? amount
    : `${amount}; ${bytesPerSecond} a second, for ${baudNeeded} baud or more`;
}

function sentenceRows({ sentences }: Findings): string[] {
  const rows = Object.entries(sentences).map(
    ([name, { count, rate }]) =>
      `${name.padEnd(12)}${String(count).padStart(7)}${rate === null ? '' : `  ${hertz(rate)}`}`,
  );
  return rows.length > 0 ? rows : ['none'];
}

function satelliteRows({ satellites, sentences }: Findings): string[] {
  const rows = Object.entries(satellites).map(
    ([name, { inView, tracked }]) =>
      `${name.padEnd(12)}${String(inView).padStart(7)} in view, ${tracked} tracked`,
  );
  if (rows.length > 0) return rows;
  return [Object.keys(sentences).some((name) => name.endsWith('GSV')) ? 'none in view' : 'unknown (no GSV)'];
}

function bulleted(text: string): string[] {
  return wrap(text, 2).map((row, index) => (index ? '  ' : '- ') + row);
}

function wrap(text: string, indent = 0): string[] {
  const width = WIDTH - LABEL_WIDTH - indent;
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}
