import { useEffect, useState } from 'preact/hooks';
import { GridfixError } from '../../../src/errors';
import type { ActionName, InputOf, ResultOf } from '../../../src/field/actions';
import type { Host } from '../../../src/field/host';

const RETRY_MS = 1000;

export interface Answer<Result> {
  /** For the present input and version; absent while it is awaited, and after a refusal. */
  result?: Result;
  refusal?: GridfixError;
  /** The last result that came, be it for an earlier input or version. */
  latest?: Result;
}

/**
 * Asks the host, and again whenever the input or `version` changes; with a `version` of null it does not ask.
 * It is for actions that change nothing, because it asks again until it gets an answer.
 */
export function useAnswer<Name extends ActionName>(
  host: Host,
  name: Name,
  input: InputOf<Name>,
  version: string | null,
): Answer<ResultOf<Name>> {
  const [answer, setAnswer] = useState<Answer<ResultOf<Name>> & { question?: string }>({});
  const question = JSON.stringify([name, input, version]);
  useEffect(() => {
    if (version === null) return;
    let wanted = true;
    const ask = (): void => {
      host.act(name, input).then(
        (result) => wanted && setAnswer({ question, result, latest: result }),
        (refusal: unknown) => {
          if (!wanted) return;
          if (refusal instanceof GridfixError) setAnswer(({ latest }) => ({ question, refusal, latest }));
          else setTimeout(() => wanted && ask(), RETRY_MS);
        },
      );
    };
    ask();
    return () => void (wanted = false);
  }, [host, question]);
  return answer.question === question ? answer : { latest: answer.latest };
}
