import { utf8AsLatin1 } from './utf8.js';

export const LAST_EVENT_ID = 'last-event-id';

/** Whether a header can carry an id, which the format lets hold control characters. */
export function isSendable(id: string): boolean {
  return !/[^\t\x20-\x7e\x80-\uffff]/.test(id);
}

/** An empty id removes the header, even one that the request or the client has. No id leaves it alone. */
export function resumeHeaders(id: string | undefined): Record<string, string | undefined> {
  if (id === undefined) return {};
  // Each character of a header's value goes out as one byte.
  return { [LAST_EVENT_ID]: id === '' ? undefined : utf8AsLatin1(id) };
}
