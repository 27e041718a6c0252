import { parseType } from './parse-type.js';
import { remembering } from './remembering.js';

export interface ContentType {
  /** In lower case and without parameters. */
  readonly mediaType: string;
  readonly charset: string | undefined;
  readonly isText: boolean;
  /** As JSON and XML do. */
  readonly startsWithAscii: boolean;
}

const TEXT_TYPE = /^text\/|[/+](?:x-)?(?:json|xml|yaml|javascript|ndjson|jsonl|graphql|www-form-urlencoded)$/;
const ASCII_START = /[/+](?:x-)?(?:json|xml|ndjson|jsonl)$/;

/** A service sends the same few `content-type` values over and over. */
export const readContentType = remembering((header: string | null): ContentType => {
  const { type, parameters } = parseType(header ?? '', { comma: true });
  return {
    mediaType: type,
    charset: parameters.charset,
    isText: TEXT_TYPE.test(type),
    startsWithAscii: ASCII_START.test(type),
  };
});

/** Makes a test for media types out of names, patterns such as `*+json` and `text/*`, and regular expressions. */
export function matchMediaTypes(types: readonly (string | RegExp)[]): (mediaType: string) => boolean {
  const patterns = types.map((type) => {
    if (typeof type !== 'string') return type;
    const escaped = (type.split(';')[0] as string).trim().replace(/[^\w*]/g, '\\$&');
    return new RegExp(`^${escaped.replaceAll('*', '.*')}$`, 'i');
  });
  return remembering((mediaType: string) => patterns.some((pattern) => mediaType.search(pattern) !== -1));
}
