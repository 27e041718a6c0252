import {
  type Client,
  DecodeError,
  type HttpResponse,
  type ItemRequest,
  LineSplitter,
  parseSettings,
  readUtf8,
  streamItems,
  TooLargeError,
  type UrlInput,
} from '@scallion/core';
import { decodeLine } from './decode-line.js';
import { type ItemSettings, itemParser, itemSettings } from './item-parser.js';

/** Some services answer only to the last of these, and put lines in it. */
const ACCEPT = 'application/x-ndjson, application/jsonl;q=0.9, application/json;q=0.5';
const SPACE = 0x20;
const TAB = 0x09;

/**
 * Iterates over a response of newline-delimited JSON. Nothing is sent before the first read, and leaving the loop closes
 * the connection.
 *
 * It reads any content type, and asks for `application/x-ndjson`, then `application/jsonl`, then `application/json`.
 * Lines end in LF, CRLF, CR or the body's end, and blank ones are skipped. A bad line is a `DecodeError`,
 * `ValidationError` or `TooLargeError` that gives its number and never its text. A line that a broken connection cut is
 * not given.
 *
 * @example
 * for await (const order of ndjson(client, { url: '/orders/export' }, { schema: Order })) console.log(order.id);
 */
export function ndjson<Layers, Url extends UrlInput = '', Item = unknown>(
  client: Client<Layers>,
  request: ItemRequest<NoInfer<Layers>, Url>,
  settings: ItemSettings<Item> = {},
): AsyncGenerator<NoInfer<Item>, void, undefined> {
  const checked = parseSettings('ndjson', itemSettings, settings);
  const { maxItemBytes } = checked;

  return streamItems(client, request, {
    name: 'ndjson',
    accept: ACCEPT,
    async *read(source) {
      const parse = itemParser('Line', checked, { client: client as Client, request });
      const response = await source.open();
      let ordinal = 1;
      const lines = new LineSplitter({
        maxBytes: () => maxItemBytes,
        exceeded: () => new TooLargeError(`Line ${ordinal} is larger than maxItemBytes, ${maxItemBytes}`, { response }),
      });
      const toItem = (line: Uint8Array): Item => parse(toText(line, ordinal, response), ordinal, response) as Item;

      const malformed = (cause: Error): Error =>
        new DecodeError(`Line ${ordinal} cannot be decoded: ${cause.message.replace('Its', 'its')}`, {
          response,
          cause,
        });

      for await (const chunk of readUtf8(response, malformed)) {
        for (const line of lines.split(chunk)) {
          if (!isBlank(line)) yield toItem(line);
          ordinal++;
        }
      }
      const last = lines.rest();
      if (!isBlank(last)) yield toItem(last);
    },
  });
}

function isBlank(line: Uint8Array): boolean {
  return line.every((byte) => byte === SPACE || byte === TAB);
}

/** Malformed bytes throw, since U+FFFD in their place would be a silent misread. */
function toText(line: Uint8Array, ordinal: number, response: HttpResponse): string {
  try {
    return decodeLine(line);
  } catch (cause) {
    throw new DecodeError(`Line ${ordinal} cannot be decoded: its bytes are not valid UTF-8`, { response, cause });
  }
}
