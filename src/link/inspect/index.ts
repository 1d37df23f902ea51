import type { Notice } from '../../notice';
import { adviceFor } from './advice';
import { type Findings, findingsOf, type Observation } from './findings';

export { observeLog, observeSource } from './observe';
export { Tally } from './tally';

export interface Inspection {
  findings: Findings;
  /** What stands between this receiver and centimetres, the gravest first. */
  advice: Notice[];
}

/** Judges what has been seen so far. The tally may go on afterwards. */
export function inspect(observation: Observation): Inspection {
  const findings = findingsOf(observation);
  return { findings, advice: adviceFor(findings, observation) };
}

/** The short code of a piece of advice, as `gridfix inspect` prints it in JSON. */
export function adviceCode({ code }: Notice): string {
  return code.replace(/^advice-/, '');
}
