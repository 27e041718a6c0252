import type { StandardSchemaV1 } from '@standard-schema/spec';
import { kindOf } from '../message/kinds.js';
import { isSecret, REDACTED, redactUrl } from './redaction.js';
import { DISTINCT_LENGTH, literal } from './secret-params.js';

/** From the first quotation mark to the last, since a library need not escape those in between. */
const QUOTED = /(?:["`“‘«]|(?<!\p{L})').*["'`”’»]/su;
const REFUSED_NUMBER = /\b(received|was|got)(:? )-?\d[\w.+-]*/gi;

/**
 * The message of a schema's issue, without the secrets that it quotes. `value` is what the schema was given, and
 * `secrets` holds more names, as for `isSecret`.
 */
export function redactIssue(issue: StandardSchemaV1.Issue, value: unknown, secrets: readonly string[] = []): string {
  const keys = keysOf(issue);
  const isHidden = keys.some((key) => isSecret(String(key), secrets, 'field'));
  // Where valibot and arktype keep the value, which a transform may have changed.
  const { input, data } = issue as { input?: unknown; data?: unknown };
  const refused = [keys.reduce(step, value), 'data' in issue ? data : input];
  const values = new Set([
    ...secretValues(refused, isHidden, secrets),
    ...secretValues([value], false, secrets).filter((text) => text.length >= DISTINCT_LENGTH),
  ]);
  const spellings = [...values]
    .flatMap((text) => [text, JSON.stringify(text).slice(1, -1)])
    .filter((text) => text.trim() !== '' && issue.message.includes(text))
    .sort((left, right) => right.length - left.length);
  const message = spellings.reduce(hide, issue.message);
  return isHidden
    ? message.replace(QUOTED, REDACTED).replace(REFUSED_NUMBER, `$1$2${REDACTED}`)
    : message.replace(/[^\s"]+/g, (word) => redactUrl(word, secrets));
}

export function keysOf({ path = [] }: StandardSchemaV1.Issue): PropertyKey[] {
  return Array.from(path, (segment) => (typeof segment === 'object' && segment !== null ? segment.key : segment));
}

function step(value: unknown, key: PropertyKey): unknown {
  return fieldsOf(value).find(([name]) => String(name) === String(key))?.[1];
}

/** A short value is hidden only as a whole word, so that the message stays readable. */
function hide(message: string, text: string): string {
  if (text.length >= DISTINCT_LENGTH) return message.replaceAll(text, REDACTED);
  return message.replace(new RegExp(`(?<![a-zA-Z\\d])${literal(text)}(?![a-zA-Z\\d])`, 'g'), REDACTED);
}

/** The text of each value that stands under a secret's name, at any depth. */
function secretValues(roots: readonly unknown[], areHidden: boolean, secrets: readonly string[]): string[] {
  const found: string[] = [];
  const [seenInOpen, seenHidden] = [new Set<unknown>(), new Set<unknown>()];
  const pending = roots.map((root): [unknown, boolean] => [root, areHidden]);
  for (const [value, isHidden] of pending) {
    const seen = isHidden ? seenHidden : seenInOpen;
    if (seen.has(value)) continue;
    seen.add(value);
    if (isHidden && ['string', 'number', 'bigint'].includes(typeof value)) found.push(String(value));
    for (const [name, field] of fieldsOf(value)) {
      pending.push([field, isHidden || (typeof name === 'string' && isSecret(name, secrets, 'field'))]);
    }
  }
  return found;
}

function fieldsOf(value: unknown): [unknown, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  const tag = kindOf(value);
  // A form of the form-data package has the tag without the method.
  if (/^(?:Map|Set|URLSearchParams|FormData)$/.test(tag))
    return [...((value as Partial<Set<unknown>>).entries?.() ?? [])];
  if (tag !== 'Object') return [];
  // Getters are left unread, since they may throw.
  return Object.entries(Object.getOwnPropertyDescriptors(value)).map(([name, field]) => [name, field.value]);
}
