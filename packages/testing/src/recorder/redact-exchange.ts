import type { Answered, Asked, Message } from './exchange.js';
import { redactAddress, redactBody, redactHeaderValue } from './redact-body.js';
import type { Secrets } from './secrets.js';

export function redactRequest(request: Asked, secrets: Secrets): Asked {
  return { ...request, url: redactAddress(request.url, secrets), ...redactMessage(request, secrets) };
}

export function redactResponse(response: Answered, secrets: Secrets): Answered {
  const message = redactMessage(response, secrets);
  const { statusText, error } = response;
  return { ...response, ...message, statusText: secrets.scrub(statusText), error: error && secrets.scrub(error) };
}

function redactMessage(message: Message, secrets: Secrets): Message {
  const headers = secrets.headers(message.headers, (value) => redactHeaderValue(value, secrets));
  const body = redactBody(message, secrets);
  if (body.length === message.body.length) return { headers, body };
  return {
    headers: headers.map(([name, value]) => [name, name === 'content-length' ? `${body.length}` : value]),
    body,
  };
}
