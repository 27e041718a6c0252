const MOST_URLS = 1000;

/** The URLs whose last response was for one caller alone, so that waiting for another's request would only lose time. */
export class UnsharedUrls {
  /** In the order of their last responses. */
  readonly #urls = new Set<string>();

  has(url: string): boolean {
    return this.#urls.has(url);
  }

  note(url: string, isShareable: boolean): void {
    this.#urls.delete(url);
    if (isShareable) return;
    this.#urls.add(url);
    if (this.#urls.size > MOST_URLS) this.#urls.delete(this.#urls.values().next().value as string);
  }
}
