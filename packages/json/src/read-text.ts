import type { HttpResponse } from '@scallion/core';

const STRICTLY = { fatal: true, startsWithAscii: true };

/** A JSON body's text. Malformed bytes throw, since U+FFFD in their place would be a silent misread. */
export function readText(response: HttpResponse): string {
  try {
    return response.text(STRICTLY);
  } catch (cause) {
    // By its name, since under Jest the decoder is of another realm.
    const { name, message } = cause as Error;
    if (name !== 'TypeError') throw cause;
    throw new TypeError(`${message}. If it is in another encoding, its content-type must name that charset`);
  }
}
