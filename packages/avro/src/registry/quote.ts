const LONGEST_QUOTE = 200;

/** Someone else's text, fit for one line of a message. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(shown).replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
}
