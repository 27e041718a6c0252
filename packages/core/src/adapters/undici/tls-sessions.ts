const MAX_SESSIONS = 100;

/**
 * The latest TLS session with each of the servers last dialled. It outlives their connections, which is when it is of use.
 * A resumed session is not verified again, so its key must hold the server's name, the trust and the client certificate.
 */
export class TlsSessions {
  readonly #sessions = new Map<string, Buffer>();

  get(key: string): Buffer | undefined {
    return this.#sessions.get(key);
  }

  keep(key: string, session: Buffer): void {
    this.#sessions.delete(key);
    this.#sessions.set(key, session);
    if (this.#sessions.size > MAX_SESSIONS) this.#sessions.delete(this.#sessions.keys().next().value as string);
  }

  forget(key: string): void {
    this.#sessions.delete(key);
  }
}
