// What `gridfix inspect` would say of the receiver, from the bytes that come while this is on the screen.

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { inspect, type Inspection, Tally } from '../../../src/link/inspect';
import type { Link, Source } from '../../../src/link/source';
import { Facts } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { receiver } from './receiver';
import { receiverWords } from './words/receiver';

/** As long as `inspect` listens. Less would miss the sentences that come seldom. */
const LISTEN_SECONDS = 5;

function useInspection(source: Source, link: Link): Inspection | null {
  const [inspection, setInspection] = useState<Inspection | null>(null);
  // What came while the rate was a guess was garbled by us.
  const baud = link.searching ? undefined : link.baud;
  useEffect(() => {
    const tally = new Tally();
    const since = performance.now();
    setInspection(null);
    receiver.onBytes = (bytes) => tally.push(bytes);
    const timer = setInterval(() => {
      const seconds = (performance.now() - since) / 1000;
      if (seconds < LISTEN_SECONDS) return;
      const live = source.live && { seconds, today: Date.now(), isSerial: link.baud !== undefined };
      setInspection(inspect({ source: source.name, tally, baud, ...live }));
    }, 1000);
    return () => {
      clearInterval(timer);
      receiver.onBytes = null;
    };
  }, [source, baud]);
  return inspection;
}

export function Advice({ source, link }: { source: Source; link: Link }): JSX.Element {
  const say = useSpeech(receiverWords);
  const inspection = useInspection(source, link);
  if (!inspection) return <p class="note">{say.listening}</p>;
  const { findings, advice } = inspection;
  return (
    <>
      <Facts
        rows={[
          [say.rate, say.number(findings.rate, 1)],
          [say.sentences, Object.keys(findings.sentences).join(' ') || '–'],
        ]}
      />
      {advice.map((notice) => (
        <p key={notice.code} class="note caution">
          {say.notice(notice)}
        </p>
      ))}
      {advice.length === 0 && <p class="note">{say.noAdvice}</p>}
    </>
  );
}
