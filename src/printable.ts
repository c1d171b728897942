/** Text that comes from a user's program or file must not act on a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (unit) => `\\u{${unit.charCodeAt(0).toString(16)}}`);
}
