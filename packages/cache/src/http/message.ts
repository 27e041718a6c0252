import { HttpError, type HttpResponse, type Outcome } from '@scallion/core';
import type { Trip } from '../sharing/trip.js';
import type { Entry } from '../storage/entry.js';

/** A response with the times of its request and its arrival: an entry, or what may become one. */
export type Message = Pick<Entry, 'status' | 'statusText' | 'headers' | 'bytes' | 'sentAt' | 'receivedAt'>;

/** The response that the origin sent, even where an inner layer has thrown over its status. */
export function responseOf({ ok, response, error }: Outcome): HttpResponse | undefined {
  return ok || (error instanceof HttpError && !response?.ok) ? response : undefined;
}

export function toMessage({ status, statusText, headers, bytes }: HttpResponse, { sentAt, receivedAt }: Trip): Message {
  return { status, statusText, headers, bytes, sentAt, receivedAt };
}
