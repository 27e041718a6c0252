import { type Context, isSecret } from '@scallion/core';
import { type BelongsInKey, namesAUser, namesNobody } from '../sharing/header-roles.js';
import { identify, identifyByText, isSignedIn } from '../sharing/identity.js';
import type { Entry } from '../storage/entry.js';
import type { Directives } from './directives.js';

/**
 * Who is asking, as far as a response's `vary` may have left it out. Credentials and the headers that name a user always
 * count. For a response that is one user's, so does every header that could name one.
 */
export class Asker {
  readonly #ctx: Context;
  readonly #mayCount: BelongsInKey;
  readonly #ignored: readonly string[];
  /** For a response that anyone with the same credentials may have. */
  readonly common: string;
  /** For one that is a single user's. */
  readonly personal: string;

  constructor(ctx: Context, ignored: readonly string[], mayCount: BelongsInKey) {
    this.#ctx = ctx;
    this.#ignored = ignored;
    this.#mayCount = mayCount;
    this.common = identify(ctx, (name) => this.counts(name, false));
    this.personal = identify(ctx, (name) => this.counts(name, true));
  }

  /** For the first entries of format 1, which knew a user by credentials alone. */
  get former(): string {
    return identifyByText(this.#ctx, (name) => this.#isCredential(name));
  }

  counts(name: string, isPersonal: boolean): boolean {
    return this.#isCredential(name) || (this.#mayCount(name) && (isPersonal ? !namesNobody(name) : namesAUser(name)));
  }

  /** Whether a response to this asker is a single user's. */
  isPersonal(directives: Directives): boolean {
    const isForAnyone = directives.public || directives.sharedMaxAge !== undefined;
    return directives.private || (!isForAnyone && isSignedIn(this.#ctx));
  }

  /** Whether an entry that was found under `identity` was meant for this asker. */
  mayHave({ through }: Entry, directives: Directives, identity: string, vary: readonly string[]): boolean {
    if (through !== undefined)
      return identity === this.personal || (identity === this.common && !this.isPersonal(directives));
    // It does not say which other headers its request had, so any that may have made it another's rules it out.
    const isDoubtful = (name: string): boolean =>
      this.counts(name, directives.private) && !this.#isCredential(name) && !vary.includes(name);
    return directives.public || ![...this.#ctx.request.headers.keys()].some(isDoubtful);
  }

  /** `host` is part of the target, and secrets say who is asking. */
  #isCredential(name: string): boolean {
    return (name === 'host' || isSecret(name, this.#ctx.request.secrets)) && !this.#ignored.includes(name);
  }
}
