import type { HttpResponse } from '@scallion/core';

const STRICTLY = { fatal: true, startsWithAscii: true };

/** A JSON body's text. Malformed bytes throw, since U+FFFD in their place would be a silent misread. */
export function readText(response: HttpResponse): string {
  try {
    return response.text(STRICTLY);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new TypeError(`${cause.message}. If it is in another encoding, its content-type must name that charset`);
  }
}
