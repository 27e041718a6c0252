import { isFields } from '../message/kinds.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import { printable, redactUrl } from './redaction.js';
import { hide, ScallionError } from './scallion-error.js';

/** Problem details, as RFC 9457 defines them. A member of the wrong type is left out. */
export interface Problem {
  type?: string;
  title?: string;
  status?: number;
  detail?: string;
  instance?: string;
  [extension: string]: unknown;
}

const MEMBER_TYPES = { type: 'string', title: 'string', status: 'number', detail: 'string', instance: 'string' };

/** A response whose status counts as a failure. Extend it for errors of your own. */
export class HttpError extends ScallionError {
  static override readonly brand: string = 'HttpError';
  override readonly code: string = 'HTTP';
  readonly status: number;
  declare readonly request: HttpRequest;
  declare readonly response: HttpResponse;
  /** The body as problem details, where its type is `application/problem+json`. */
  declare readonly problem: Problem | undefined;

  /** `what` replaces the start of the message, which by default is the status and the problem's title. */
  constructor(response: HttpResponse, what?: string) {
    const problem = readProblem(response);
    const status = `HTTP ${response.status} ${response.statusText}`.trimEnd();
    const title = problem?.title && redactUrl(problem.title, response.request?.secrets);
    super(what ?? printable(title ? `${status}: ${title}` : status), { response });
    this.status = response.status;
    hide(this, 'problem', problem);
  }

  /** The response's body. */
  get body(): unknown {
    return this.response.body;
  }
}

function readProblem(response: HttpResponse): Problem | undefined {
  if (response.mediaType !== 'application/problem+json') return undefined;
  const parsed = parseObject(response.text());
  if (parsed === undefined) return undefined;
  // A decoder reads big numbers exactly, so its reading wins unless it reshaped the document.
  const { body } = response;
  const isSameDocument = isFields(body) && Object.keys(parsed).every((member) => Object.hasOwn(body, member));
  const problem: Problem = { ...(isSameDocument ? body : parsed) };
  for (const [member, type] of Object.entries(MEMBER_TYPES)) {
    if (typeof problem[member] !== type) delete problem[member];
  }
  return problem;
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
