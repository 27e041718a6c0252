import { DecodeError, type HttpResponse, isError, ScallionError, TooLargeError } from '@scallion/core';

const NAME = /^[A-Za-z_]\w*$/;
const SHOWN_STEPS = 12;

/** What is wrong with some bytes or a value, and where. It never quotes the data. */
export class Fault extends Error {
  /** Field names, keys and indexes, innermost first. */
  readonly steps: (string | number)[] = [];
}

/** The data is past one of the limits. */
export class LimitFault extends Fault {}

export function pastLimit(what: string, limit: string, value: number): LimitFault {
  return new LimitFault(`${what} is past limits.${limit}, ${value}`);
}

/** Adds a step to a fault's path on its way out, so that sound data pays nothing for paths. */
export function within(error: unknown, step: string | number): unknown {
  if (error instanceof Fault) error.steps.push(step);
  return error;
}

/** Text from outside, fit for one line of a message. */
export function clip(text: string, length = 300): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?');
}

export function describe(error: unknown): string {
  if (!(error instanceof Fault)) return clip(isError(error) ? error.message : String(error));
  // A writer's names may hold any character.
  const message = clip(error.message, 1000);
  if (error.steps.length === 0) return message;
  const path = error.steps.slice(0, SHOWN_STEPS).reverse().map(printStep).join('').replace(/^\./, '');
  return `${error.steps.length > SHOWN_STEPS ? '…' : ''}${path}: ${message}`;
}

function printStep(step: string | number): string {
  if (typeof step === 'number') return `[${step}]`;
  return NAME.test(step) ? `.${clip(step, 80)}` : `[${JSON.stringify(clip(step, 80))}]`;
}

/** What the caller gets for a body that cannot be read. */
export function toResponseError(owner: string, error: unknown, response: HttpResponse): ScallionError {
  if (error instanceof ScallionError) return error;
  const what = `${owner}() cannot decode the ${response.status} response: ${describe(error)}`;
  const cause = error instanceof Fault ? error.cause : error;
  return new (error instanceof LimitFault ? TooLargeError : DecodeError)(what, { response, cause });
}
