import { type Client, ConfigError, type ItemRequest, parseSettings, streamItems, type UrlInput } from '@scallion/core';
import { itemParser } from '@scallion/json';
import type { ServerEvent } from './event-parser.js';
import { LAST_EVENT_ID } from './last-event-id.js';
import { EVENT_STREAM, receive } from './receive.js';
import { type SseSettings, sseSettings } from './settings.js';

/**
 * Iterates over a response of server-sent events. Nothing is sent before the first read, and leaving the loop closes the
 * connection.
 *
 * The events before a fault are always given, and an unfinished last one is dropped. Errors give an event's number,
 * never its text. The stream must be UTF-8: malformed bytes become U+FFFD, or a `DecodeError` if another charset is
 * named.
 *
 * @example
 * const request = { method: 'POST', url: '/chat', body: { prompt } };
 * for await (const { data } of sse(client, request, { schema: Delta, until: '[DONE]' })) console.log(data.text);
 */
export function sse<Layers, Url extends UrlInput = '', Data = string, const Type extends string = string>(
  client: Client<Layers>,
  request: ItemRequest<NoInfer<Layers>, Url>,
  settings: SseSettings<Data, Type> = {},
): AsyncGenerator<NoInfer<ServerEvent<Data, Type>>, void, undefined> {
  const checked = parseSettings('sse', sseSettings, settings);
  const { schema, events, reconnect } = checked;
  if (reconnect !== undefined && Symbol.asyncIterator in Object(request?.body)) {
    throw new ConfigError('sse sends the body again when it reconnects, so pass a function that makes the stream');
  }
  // As in a browser, the id follows a redirect to another origin, where the stream would otherwise start over.
  const forwarding = client?.with?.({ forwardHeaders: [LAST_EVENT_ID] } as object) ?? client;

  const items = streamItems(forwarding, request, {
    name: 'sse',
    accept: EVENT_STREAM,
    async *read(source): AsyncGenerator<ServerEvent<unknown>, void, undefined> {
      const parse = schema && itemParser('Event', checked, { client: client as Client, request });
      for await (const { event, ordinal, response } of receive(source, checked)) {
        if (events !== undefined && !events.includes(event.event)) continue;
        yield parse === undefined ? event : { ...event, data: await parse(event.data, ordinal, response) };
      }
    },
  });
  return items as AsyncGenerator<ServerEvent<Data, Type>, void, undefined>;
}
