import { textDecoderClass } from './bytes.js';
import { remembering } from './remembering.js';

/** How some bytes are to be read. */
export interface Encoding {
  /** As the Encoding Standard has it, or a form of UTF-32, or `utf-16` or `utf-32` where the byte order is open. */
  readonly name: string;
  /** Otherwise `name` is what the sender wrote. */
  readonly isKnown: boolean;
}

const LATIN_PARTS = [0, 1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
/** Node 20 has no decoder for these, so it does not know their names. */
const RECENT = new Set(['iso-8859-16', 'x-user-defined']);

/** What Java, Python, Windows and databases call the standard's encodings, with all but letters and digits left out. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf8(?:mb[34]|sig|bom|n)?|(?:cp|windows)65001)$/, 'utf-8'],
  [/^(?:utf(16|32))([lb]e)?$/, 'utf-$1$2'],
  [/^ucs2([lb]e)?$/, 'utf-16$1'],
  [/^(?:iso10646)?ucs4([lb]e)?$/, 'utf-32$1'],
  [/^(?:x?cp|ms|win|x?windows|ansi)(125\d|874)$/, 'windows-$1'],
  [/^(?:us)?ascii$|^iso646us$/, 'windows-1252'],
  [/^(?:iso)?8859(\d+)$/, 'iso-8859-$1'],
  [/^(?:x?cp|ms|win|x?windows)(?:932|31j)$|^x?s(?:hift)?jis$|^mskanji$/, 'shift_jis'],
  [/^(?:x?cp|ms|win|x?windows)(?:51)?949$|^x?euckr$|^uhc$|^ksc5601(?:1987)?$|^ksx1001$/, 'euc-kr'],
  [/^(?:x?cp|ms|x?mswin|win|x?windows)936$|^x?euccn$|^gb(?:k|2312|18030(?:20\d\d)?)$/, 'gb18030'],
  [/^(?:x?cp|ms|win|x?windows)950$|^x?big5(?:hkscs)?$/, 'big5'],
  [/^x?eucjp(?:ms|win)?$|^ujis$|^cp51932$/, 'euc-jp'],
  [/^iso2022jp$|^cp5022[01]$/, 'iso-2022-jp'],
  [/^(?:cp|ibm|dos)866$/, 'ibm866'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^x?macroman$/, 'macintosh'],
  [/^x?maccyrillic$/, 'x-mac-cyrillic'],
  [/^tis620$/, 'windows-874'],
];

/** The encoding that a `charset` or an XML declaration stands for. */
export const encodingNamed = remembering((label: string): Encoding => {
  const bare = label
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^(?:iso)?latin(10|[1-9])$/, (_name, number) => `iso8859${LATIN_PARTS[number]}`);
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  const name = alias === undefined ? label.trim().toLowerCase() : bare.replace(...alias);
  if (RECENT.has(name) || (alias !== undefined && name.startsWith('utf-'))) return { name, isKnown: true };
  try {
    const { encoding } = new (textDecoderClass())(name);
    // The standard reads both alike, and Node 20 has only the second right.
    return { name: encoding === 'gbk' ? 'gb18030' : encoding, isKnown: true };
  } catch {
    return { name: label, isKnown: false };
  }
});
