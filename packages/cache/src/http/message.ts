import { HttpError, type HttpHeaders, type HttpResponse, type Outcome } from '@scallion/core';

/** A response with the times of its request and its arrival: an entry, or what may become one. */
export interface Message {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly bytes: Uint8Array;
  readonly sentAt: number;
  readonly receivedAt: number;
}

/** The response that the origin sent, even where an inner layer has thrown over its status. */
export function responseOf({ ok, response, error }: Outcome): HttpResponse | undefined {
  return ok || (error instanceof HttpError && !response?.ok) ? response : undefined;
}

export function toMessage(
  { status, statusText, headers, bytes }: HttpResponse,
  { sentAt, receivedAt }: Pick<Message, 'sentAt' | 'receivedAt'>,
): Message {
  return { status, statusText, headers, bytes, sentAt, receivedAt };
}
