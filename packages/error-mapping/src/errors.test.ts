import { createClient, createStack, HttpError } from '@scallion/core';
import * as mapping from '@scallion/error-mapping';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';

const { ClientError, ServerError, errorMapping } = mapping;

async function answerWith(status: number) {
  const server = await serve((_request, response) => response.writeHead(status).end());
  return createClient({ stack: createStack(errorMapping()) }).get(server.url);
}

test.each([
  [300, 'RedirectionError', HttpError],
  [302, 'RedirectionError', HttpError],
  [400, 'BadRequestError', ClientError],
  [401, 'UnauthorizedError', ClientError],
  [402, 'PaymentRequiredError', ClientError],
  [403, 'ForbiddenError', ClientError],
  [404, 'NotFoundError', ClientError],
  [405, 'MethodNotAllowedError', ClientError],
  [408, 'RequestTimeoutError', ClientError],
  [409, 'ConflictError', ClientError],
  [410, 'GoneError', ClientError],
  [418, 'ClientError', HttpError],
  [422, 'UnprocessableEntityError', ClientError],
  [429, 'TooManyRequestsError', ClientError],
  [500, 'InternalServerError', ServerError],
  [501, 'ServerError', HttpError],
  [502, 'BadGatewayError', ServerError],
  [503, 'ServiceUnavailableError', ServerError],
  [504, 'GatewayTimeoutError', ServerError],
  [999, 'ServerError', HttpError],
] as const)('%i is a %s', async (status, name, parent) => {
  const error = await rejection(answerWith(status));
  expect(mapping).toHaveProperty(name, error.constructor);
  expect(error).toBeInstanceOf(parent);
  expect(error).toMatchObject({ name, status, code: 'HTTP', attempts: 1 });
});

test.each([200, 204, 299, 304])('%i resolves', async (status) => {
  expect((await answerWith(status)).status).toBe(status);
});
