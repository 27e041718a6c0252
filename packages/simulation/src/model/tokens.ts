import type { Adapter } from '@scallion/core';
import type { Clock } from '../fakes/clock.js';
import type { Product } from '../product.js';
import { isUnderWay, type Scenario } from '../scenario.js';
import { secretOf } from './credentials.js';

/** The owner of a token that all users share. */
export const SERVICE_ACCOUNT = 'service';

/** The identity provider. */
export class Tokens {
  /** By the value of the header that carries them. */
  readonly #issued = new Map<string, { expiresAt: number; isRevoked: boolean }>();

  constructor(
    readonly scenario: Scenario,
    readonly clock: Clock,
  ) {}

  /** A user's own credential was not issued here, and is always live. */
  stateOf(authorization: string): 'live' | 'expired' | 'revoked' {
    const token = this.#issued.get(authorization);
    if (token !== undefined && this.clock.now > token.expiresAt) return 'expired';
    return token?.isRevoked ? 'revoked' : 'live';
  }

  revoke(authorization: string): void {
    const token = this.#issued.get(authorization);
    if (token !== undefined) token.isRevoked = true;
  }

  /** For `bearer`. Each use spends the refresh token, so one that is cut short loses the grant for good. */
  rotatingSource(account: string): (options: { signal: AbortSignal }) => Promise<{ token: string; expiresIn: number }> {
    let isLost = false;
    return async ({ signal }) => {
      const token = await this.#issue(account);
      isLost ||= signal.aborted;
      if (token === undefined || isLost)
        throw new Error(isLost ? 'The refresh token is spent' : 'The provider is down');
      return { token, expiresIn: this.scenario.setting.tokenLife };
    };
  }

  /** For `awsSigV4`. */
  session(life: number): { sessionToken: string; expiration: number } {
    const sessionToken = `${secretOf('session')}-${this.#issued.size}`;
    this.#issued.set(sessionToken, { expiresAt: this.clock.now + life, isRevoked: false });
    return { sessionToken, expiration: Date.now() + life };
  }

  /** For `clientCredentials`. */
  endpoint({ createResponse }: Product, account: string): Adapter {
    return async () => {
      const token = await this.#issue(account);
      const grant = { access_token: token, token_type: 'Bearer', expires_in: this.scenario.setting.tokenLife / 1000 };
      const headers = { 'content-type': 'application/json' };
      return createResponse(token === undefined ? { status: 503 } : { headers, body: JSON.stringify(grant) });
    };
  }

  async #issue(account: string): Promise<string | undefined> {
    const { scenario, clock } = this;
    await clock.sleep(scenario.setting.tokenLatency);
    if (isUnderWay(scenario, 'token outage', clock.now)) return undefined;
    const token = `${secretOf(account)}-${this.#issued.size}`;
    this.#issued.set(`Bearer ${token}`, { expiresAt: clock.now + scenario.setting.tokenLife, isRevoked: false });
    return token;
  }
}
