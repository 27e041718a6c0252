/** Something under way in a scope, which an abort has to end. */
export interface Hold {
  interrupt(reason: unknown): void;
}

/** A node in the tree of a call: the call itself, a fork or a trip. It knows nothing of HTTP. */
export class Scope {
  /** Why it was cancelled, once it has been. */
  reason: unknown;
  children: Scope[] | undefined;
  #holds: Hold[] | undefined;
  #controller: AbortController | undefined;
  readonly #isRoot: boolean;

  constructor(parent: Scope | undefined) {
    this.reason = parent?.reason;
    this.#isRoot = parent === undefined;
    if (parent !== undefined) parent.children = withItem(parent.children, this);
  }

  /** Made on first use, since a signal costs more than all the rest of a call's tree. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason !== undefined) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Whether closing has anything to end here. Below the root, somebody may be listening to the signal. */
  get isBusy(): boolean {
    return Boolean(this.#holds?.length) || (this.#controller !== undefined && !this.#isRoot);
  }

  hold(hold: Hold): void {
    this.#holds = withItem(this.#holds, hold);
  }

  letGo(hold: Hold): void {
    const holds = this.#holds ?? [];
    if (holds.at(-1) === hold) holds.pop();
    else if (holds.includes(hold)) holds.splice(holds.indexOf(hold), 1);
  }

  /** Aborts this scope and all under it, innermost first. A hold that does not let go is asked again the next time. */
  cancel(reason: unknown): void {
    this.reason ??= reason;
    for (const child of this.children?.slice() ?? []) child.cancel(reason);
    for (const hold of this.#holds?.slice() ?? []) hold.interrupt(reason);
    this.#controller?.abort(this.reason);
  }

  /** Cancels whatever is still busy. The reason is made only if there is any, as an error is dear. */
  close(makeReason: () => unknown): void {
    if (this.reason !== undefined) return;
    if (this.isBusy) this.cancel(makeReason());
    else if (this.children !== undefined) for (const child of this.children) child.close(makeReason);
  }
}

/** Most lists have one item, and an empty array that is pushed to makes room for seventeen. */
function withItem<Item>(list: Item[] | undefined, item: Item): Item[] {
  list?.push(item);
  return list ?? [item];
}
