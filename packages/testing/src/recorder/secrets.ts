import { type HttpRequest, isSecret, redactHeaders, redactUrl, secretsIn } from '@scallion/core';
import type { Fields } from './exchange.js';

const REDACTED = 'REDACTED';
export type Place = 'header' | 'field' | 'query';

/** From this length on, a value does not turn up in a text by chance. */
const DISTINCT_LENGTH = 8;
/** A log can do without these, but a replay cannot: cursors, and what describes a credential. */
const NEVER_SECRET =
  /(?:page|next|pagination|continuation|sync)[_-]?token$|[_-]type$|tokentype$|_(?:endpoint|supported)$|^access-control-|ratelimit/i;
/** In a body, these name a record. */
const RECORD_KEY = /^(?:(?:sort|partition|primary|foreign|public|object|project|issue|row)[_-]?)?keys?$/i;
const QUOTE = /["']|%2[27]/g;

/** Knows which names are secret, and remembers the values met under them, to hide those wherever else they stand. */
export class Secrets {
  /** The `secrets` of the call in hand. */
  names: readonly string[] = [];
  readonly #keep: readonly string[];
  readonly #values = new Set<string>();

  constructor(keep: readonly string[]) {
    this.#keep = keep.map((name) => name.toLowerCase());
  }

  isSecret(name: string, place: Place): boolean {
    return isSecret(name, this.names, place) && !this.isPlain(name, place);
  }

  /** Whether a name is exempt, however much it looks like a secret. */
  isPlain(name: string, place: Place): boolean {
    const lower = name.toLowerCase();
    if (this.#keep.includes(lower)) return true;
    if (this.names.some((secret) => secret.toLowerCase() === lower)) return false;
    return NEVER_SECRET.test(name) || (place === 'field' && RECORD_KEY.test(name));
  }

  /** Takes a request's secret names, and learns the values that only it knows of: those of its template. */
  meet(request: HttpRequest): void {
    this.names = request.secrets;
    const found = secretsIn(request);
    const isDocument = (name: string, value: string): boolean =>
      !isSecret(name, request.secrets, 'query') && value.search(QUOTE) !== -1;
    const hidden = found.filter(([name, value]) => !this.isPlain(name, 'query') && !isDocument(name, value));
    for (const [, value] of hidden) this.hide(unescapeText(value));
    // A copy of the names forgets all of the template's values, so it serves only where none is a secret.
    const { url, via } = request;
    const isAllPlain = via.length === 0 && !hidden.some(([, value]) => (url.pathname + url.search).includes(value));
    if (isAllPlain && hidden.length < found.length) this.names = [...request.secrets];
  }

  /** Learns a value, in the spellings that a server may echo, and gives what stands in for it. */
  hide(value: string): string {
    if (value.length >= DISTINCT_LENGTH && !value.includes(REDACTED)) {
      const inForm = new URLSearchParams({ v: value }).toString().slice(2);
      const inJson = JSON.stringify(value).slice(1, -1);
      const spellings = [value, inForm, inForm.replaceAll('+', '%20'), inJson, inJson.replaceAll('/', '\\/')];
      for (const spelling of spellings) this.#values.add(spelling);
    }
    return value === '' ? '' : REDACTED;
  }

  /** Replaces the values learnt so far. */
  scrub(text: string, standIn: (value: string) => string = () => REDACTED): string {
    if (text.length < DISTINCT_LENGTH) return text;
    const found: string[] = [];
    for (const value of this.#values) if (text.includes(value)) found.push(value);
    // Longest first, since one may hold another.
    return found.sort((a, b) => b.length - a.length).reduce((rest, value) => rest.replaceAll(value, standIn), text);
  }

  /** A URL as a log shows it, but for plain names, and for documents in the query, which the caller has scanned. */
  url(url: string): string {
    const kept: string[] = [];
    const mask = (text: string): string => `\0${kept.push(text) - 1}\0`;
    const masked = url.replace(/(?<=[?&#])([^=&#?]+)=([^&#>]*)/g, (pair, escaped: string, value: string) => {
      const name = unescapeText(escaped);
      if (this.isPlain(name, 'query')) return mask(pair);
      if (this.isSecret(name, 'query')) this.hide(unescapeText(value.replaceAll('+', ' ')));
      return `${escaped}=${value.replace(QUOTE, mask)}`;
    });
    const redacted = redactUrl(masked, this.names).replace(/\0(\d+)\0/g, (all, index) => kept[Number(index)] ?? all);
    const origin = /^\w+:\/\/[^/?#]*/.exec(redacted)?.[0] ?? '';
    return origin + this.scrub(redacted.slice(origin.length));
  }

  /** `scan` is for the value of a plain name in which a log would hide something. */
  headers(fields: Fields, scan: (value: string) => string): Fields {
    return fields.map(([name, value]) => [name, this.#header(name, value, scan)]);
  }

  #header(name: string, value: string, scan: (value: string) => string): string {
    if (!this.isSecret(name, 'header')) {
      const holdsSecret = !this.isPlain(name, 'header') && redactHeaders([[name, value]], this.names)[name] !== value;
      return holdsSecret ? scan(value) : this.scrub(value);
    }
    // A cookie keeps its name and attributes, so that a jar works in a replay.
    const hideCookie = (_all: string, lead: string | undefined, secret: string): string => {
      // A server reads the value without its quotes and escapes, and may echo it so.
      this.hide(unescapeText(secret.replace(/^"(.*)"$/, '$1')));
      return (lead ?? '') + this.hide(secret);
    };
    if (name === 'set-cookie') return value.replace(/^([^=;]*=)?([^;]*)/, hideCookie);
    if (name === 'cookie') return value.replace(/([^=;]*=)?([^;]*)/g, hideCookie);
    const [, scheme = '', credential = ''] = /^(\w+) +(\S+)$/.exec(value) ?? [];
    this.hide(credential);
    if (scheme.toLowerCase() === 'basic') {
      const [user = '', ...password] = Buffer.from(credential, 'base64').toString().split(':');
      // With no password, the user is an API key.
      this.hide(password.join(':') || user);
    }
    return this.hide(value);
  }
}

export function unescapeText(escaped: string): string {
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}
