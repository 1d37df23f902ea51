// Control characters, and those that reorder or break a line.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a user or a peer, made unable to move the cursor or restyle the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

/** Hides the password of every URL in a text. The match is greedy because people leave `@` and `/` unescaped. */
export function withoutPasswords(text: string): string {
  return text.replace(/([a-z][a-z\d+.-]{0,15}:\/\/[^\s:/]*):\S*@/gi, '$1:***@');
}
