import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useKept } from '../frame/kept';
import type { ViewProps } from '../frame/view';
import { TextField } from '../parts/form';
import { measureWords } from '../words/measure';
import { useSpeech } from '../words/speech';

/** As many as fit beside each other on a phone. */
const RECENT_CODES = 4;

export interface Naming {
  /** Undefined where the field is empty. */
  typed: { id?: string; code?: string };
  fields: (automaticName: string) => JSX.Element;
}

/** The name and the code of the next point. The code stays from point to point, and the name counts up. */
export function useNaming({ host, live }: ViewProps): Naming {
  const say = useSpeech(measureWords);
  const [id, setId] = useKept(host, 'name', '');
  const [code, setCode] = useKept(host, 'code', '');
  const { storedCount = 0, recentCodes = [] } = live.heard?.field ?? {};
  const [namedAt, setNamedAt] = useKept(host, 'named at', storedCount);
  useEffect(() => {
    if (storedCount !== namedAt) setId('');
    setNamedAt(storedCount);
  }, [storedCount]);

  const fields = (automaticName: string): JSX.Element => (
    <div class="stack whole">
      <div class="pair">
        <TextField label={say.pointName} placeholder={automaticName} value={id} onInput={setId} />
        <TextField label={say.code} value={code} onInput={setCode} />
      </div>
      {recentCodes.length > 0 && (
        <div class="choice codes" role="group" aria-label={say.recentCodes}>
          {recentCodes.slice(0, RECENT_CODES).map((recent) => (
            <button
              key={recent}
              type="button"
              aria-pressed={recent === code.trim()}
              onClick={() => setCode(recent === code.trim() ? '' : recent)}
            >
              {recent}
            </button>
          ))}
        </div>
      )}
    </div>
  );
  return { typed: { id: id.trim() || undefined, code: code.trim() || undefined }, fields };
}
