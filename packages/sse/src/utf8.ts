/** The text of a line from `start` on. Malformed bytes become U+FFFD. On Node, the lines are `Buffer`s. */
export function textFrom(line: Uint8Array, start: number): string {
  return (line as Buffer).toString('utf8', start);
}

/** One character for each of a line's first bytes. */
export function latin1Until(line: Uint8Array, end: number): string {
  return (line as Buffer).toString('latin1', 0, end);
}

/** One character for each byte of the text in UTF-8. */
export function utf8AsLatin1(text: string): string {
  return Buffer.from(text).toString('latin1');
}
