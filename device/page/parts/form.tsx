// Forms: labelled fields, numbers as people type them, and a button that a glove cannot press twice.

import { type ComponentChildren, createContext, type JSX, type TargetedSubmitEvent } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { useSpeech } from '../words/speech';
import { Sheet } from './controls';
import { parseDecimal } from '../words/numbers';

/** Runs one task at a time: a second tap while the first is at work does nothing. */
export function useBusy(): [busy: boolean, run: (task: () => unknown) => void] {
  const [busy, setBusy] = useState(false);
  const running = useRef(false);
  const run = async (task: () => unknown): Promise<void> => {
    if (running.current) return;
    setBusy((running.current = true));
    try {
      await task();
    } finally {
      setBusy((running.current = false));
    }
  };
  return [busy, (task) => void run(task)];
}

/** Whether the form has been sent once. Until then an empty field is no fault. */
const Tried = createContext(false);

interface FormProps {
  valid: boolean;
  /** The label of the button that sends it. */
  submit: string;
  onSubmit: () => unknown;
  onCancel?: () => void;
  children: ComponentChildren;
}

export function Form({ valid, submit, onSubmit, onCancel, children }: FormProps): JSX.Element {
  const say = useSpeech();
  const [tried, setTried] = useState(false);
  const [busy, run] = useBusy();
  const send = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setTried(!valid);
    if (valid) return run(onSubmit);
    event.currentTarget.querySelector('[data-wanting=true]')?.scrollIntoView({ block: 'center' });
  };
  return (
    <form onSubmit={send}>
      <Tried.Provider value={tried}>{children}</Tried.Provider>
      <div class="buttons">
        {onCancel && (
          <button type="button" onClick={onCancel}>
            {say.cancel}
          </button>
        )}
        <button class="primary" disabled={busy}>
          {submit}
        </button>
      </div>
    </form>
  );
}

interface FieldProps {
  label: string;
  /** What is wrong with the value. It is shown once the form has been tried. */
  fault?: string | false;
  /** A caution about a value that is allowed but unlikely. */
  doubt?: string | false;
}

/** A labelled control with its remark. */
export function Field({
  label,
  fault,
  doubt,
  children,
}: FieldProps & { children: JSX.Element }): JSX.Element {
  const remark = (useContext(Tried) && fault) || doubt;
  return (
    <div class="field" data-wanting={Boolean(fault)}>
      <label>
        <span>{label}</span>
        {children}
      </label>
      {remark && (
        <p class="note caution" role="alert">
          {remark}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  value: string;
  onInput: (value: string) => void;
  placeholder?: string;
  inputMode?: 'decimal';
}

export function TextField({ value, onInput, placeholder, inputMode, ...field }: TextFieldProps): JSX.Element {
  return (
    <Field {...field}>
      <input
        {...{ value, placeholder, inputMode }}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </Field>
  );
}

interface NumberRule {
  range: [least: number, most: number];
  /** An empty field is allowed, and gives null. */
  optional?: boolean;
  whole?: boolean;
  parse?: (text: string) => number;
}

export interface NumberEntry extends NumberRule {
  text: string;
  setText: (text: string) => void;
  /** Null unless the text is a number within the range. */
  value: number | null;
  valid: boolean;
}

export function useNumber(initial: number | null, rule: NumberRule): NumberEntry {
  const say = useSpeech();
  const [text, setText] = useState(initial === null ? '' : say.plain(initial));
  const number = (rule.parse ?? parseDecimal)(text);
  const fits =
    number >= rule.range[0] && number <= rule.range[1] && (!rule.whole || Number.isInteger(number));
  const valid = fits || (rule.optional === true && text.trim() === '');
  return { ...rule, text, setText, value: fits ? number : null, valid };
}

interface NumberFieldProps extends Omit<FieldProps, 'fault'> {
  entry: NumberEntry;
  unit?: string;
  placeholder?: string;
}

/** Not type="number", which drops a decimal comma in some browsers and so turns 1,85 into 185. */
export function NumberField({ entry, label, unit = 'm', ...rest }: NumberFieldProps): JSX.Element {
  const say = useSpeech();
  const [least, most] = entry.range.map(say.plain);
  return (
    <TextField
      {...rest}
      label={unit ? `${label} [${unit}]` : label}
      fault={!entry.valid && say.numberBetween(least, most)}
      inputMode="decimal"
      value={entry.text}
      onInput={entry.setText}
    />
  );
}

interface SelectProps<Value extends string> extends FieldProps {
  options: [value: Value, name: string][];
  value: Value;
  onChange: (value: Value) => void;
}

/** The device's own list, whose rows are as large as its maker thinks a finger is. */
export function Select<Value extends string>(props: SelectProps<Value>): JSX.Element {
  const { options, value, onChange, ...field } = props;
  return (
    <Field {...field}>
      <select
        aria-label={field.label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {options.map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface QuestionProps {
  title: string;
  text: string;
  /** The label of the button that agrees. */
  yes: string;
  onYes: () => unknown;
  onClose: () => void;
}

export function Question({ title, text, yes, onYes, onClose }: QuestionProps): JSX.Element {
  return (
    <Sheet title={title} tone="caution" onClose={onClose}>
      <Form valid submit={yes} onSubmit={onYes} onCancel={onClose}>
        <p class="reason">{text}</p>
      </Form>
    </Sheet>
  );
}
