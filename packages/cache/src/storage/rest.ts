const REST_MS = 2000;

/** Leaves a failing store alone for a while, and then lets one call at a time try it. */
export class Rest {
  #until: number | undefined;

  get isOn(): boolean {
    return this.#until !== undefined;
  }

  allows(): boolean {
    if (this.#until === undefined) return true;
    const now = Date.now();
    // The second test is for a clock that was set back.
    if (now < this.#until && this.#until - now <= REST_MS) return false;
    this.#until = now + REST_MS;
    return true;
  }

  begin(): void {
    this.#until = Date.now() + REST_MS;
  }

  end(): void {
    this.#until = undefined;
  }
}
