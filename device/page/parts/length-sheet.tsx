import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Sheet } from './controls';
import { useSpeech } from '../words/speech';
import { parseDecimal } from '../words/numbers';

interface LengthSheetProps {
  title: string;
  hint: string;
  /** With null, the field starts empty and may be left so, which gives NaN. */
  value: number | null;
  /** It may be left empty even though it has a value. */
  optional?: boolean;
  range: [least: number, most: number];
  /** A caution about a length that is allowed but unlikely. */
  doubt?: (metres: number) => string | false;
  onDone: (metres: number) => void;
  onClose: () => void;
}

/** Asks for a length in metres. */
export function LengthSheet(props: LengthSheetProps): JSX.Element {
  const { title, hint, value, optional = value === null, range, doubt, onDone, onClose } = props;
  const say = useSpeech();
  const [text, setText] = useState(value === null ? '' : say.number(value, 4).replace(/0$/, ''));
  const [tried, setTried] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.select(), []);

  const metres = parseDecimal(text);
  const valid = (metres >= range[0] && metres <= range[1]) || (optional && text.trim() === '');
  const remark = valid
    ? doubt?.(metres)
    : tried && say.numberBetween(say.plain(range[0]), say.plain(range[1]));
  const submit = (event: Event): void => {
    event.preventDefault();
    setTried(true);
    if (!valid) return;
    onClose();
    onDone(metres);
  };
  // Not type="number", which drops a decimal comma in some browsers and so turns 1,85 into 185.
  return (
    <Sheet title={title} onClose={onClose}>
      <form onSubmit={submit}>
        <label class="length">
          <input
            ref={input}
            autofocus
            inputMode="decimal"
            autocomplete="off"
            aria-label={title}
            aria-invalid={tried && !valid}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          m
        </label>
        <p class={remark ? 'note caution' : 'note'}>{remark || hint}</p>
        <div class="buttons">
          <button type="button" onClick={onClose}>
            {say.cancel}
          </button>
          <button class="primary">{say.ok}</button>
        </div>
      </form>
    </Sheet>
  );
}
