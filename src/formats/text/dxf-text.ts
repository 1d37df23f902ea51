// The escapes of DXF strings. ^ starts a control character, \U+ any character, and in a TEXT %% a sign.

const SIGNS: Record<string, string> = { d: '°', p: '±', c: 'Ø', '%': '%', u: '', o: '', k: '' };

const hexOf = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');

/** For a file in Windows-1252, which agrees with Latin-1 in what is left as it is. */
export function escapeText(text: string): string {
  return text.replace(/[^ -~\xa1-\xff]|\^|\\(?=[UuMm]\+)|%(?=%)/g, (unit) =>
    unit === '^'
      ? '^ '
      : unit < ' '
        ? `^${String.fromCharCode(unit.charCodeAt(0) + 64)}`
        : `\\U+${hexOf(unit)}`,
  );
}

export function plainText(text: string): string {
  return text.replace(
    /\\U\+([\da-f]{4})|\^([ @-_]|$)|%%(\d{3}|[dpcuok%])/gi,
    (whole, hex?: string, caret?: string, sign?: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      if (sign) return SIGNS[sign.toLowerCase()] ?? String.fromCharCode(Number(sign));
      if (caret!.trim() === '') return '^';
      return caret! <= '_' ? String.fromCharCode(caret!.charCodeAt(0) - 64) : whole;
    },
  );
}

/** An MTEXT without its fonts, colours and braces. */
export function plainMtext(text: string): string {
  const unformatted = text.replace(
    /\\([\\{}])|\\([P~])|\\[LlOoKk]|\\[ACcFfHQTWp][^;\\]{0,200};|[{}]/g,
    (_, literal?: string, space?: string) => literal ?? (space ? ' ' : ''),
  );
  return plainText(unformatted);
}
