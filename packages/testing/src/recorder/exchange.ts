/** Headers in order, with names in lower case. */
export type Fields = readonly (readonly [name: string, value: string])[];

export interface Message {
  readonly headers: Fields;
  readonly body: Buffer;
}

export interface Asked extends Message {
  readonly method: string;
  readonly url: string;
}

export interface Answered extends Message {
  /** 0 where no response came. */
  readonly status: number;
  readonly statusText: string;
  /** Why there is no response, or why its body stops short. */
  readonly error?: string | undefined;
  /** Whether a browser saw a body and did not save it. */
  readonly lacksBody?: boolean;
}

/** One request and what came of it. */
export interface Exchange {
  readonly request: Asked;
  readonly response: Answered;
}

export function fieldOf({ headers }: Message, name: string): string | undefined {
  return headers.find((field) => field[0] === name)?.[1];
}

export function boundaryOf(message: Message): string | undefined {
  return /^multipart\/.*;\s*boundary="?([^";]+)/i.exec(fieldOf(message, 'content-type') ?? '')?.[1];
}
