import type { HttpRequest } from '../message/message.js';
import { isSecret, readName, redactUrl } from './redaction.js';
import { replaceParams } from './secret-params.js';

/**
 * The secrets that a request carries in its path parameters, query and headers, in that order. Each value is spelled as
 * it stands there, so one from the URL is escaped. It may be short enough to occur elsewhere by chance, but is never empty.
 */
export function secretsIn({ url, headers, secrets }: HttpRequest): [name: string, value: string][] {
  const found: [name: string, value: string][] = [];
  const add = (name: string, value: string): void => {
    if (value !== '' && !found.some((known) => known[0] === name && known[1] === value)) found.push([name, value]);
  };
  replaceParams(url.pathname + url.search, secrets, (name, value) => {
    add(name, value);
    return '';
  });
  // Parameters are met last first.
  found.reverse();
  const names = [...secrets];
  for (const [pair, name = '', value = ''] of url.search.matchAll(/[?&]([^=&]+)=([^&]*)/g)) {
    const isHidden = isSecret(readName(name), names, 'query') || redactUrl(pair, names) !== pair;
    if (isHidden) add(readName(name), value);
  }
  for (const [name, value] of headers) if (isSecret(name, secrets)) add(name, value);
  return found;
}
