/** The connection that carried a request. */
export interface ConnectionInfo {
  /** The IP address that was dialled, which may be a proxy's. A Unix socket has its path, and port 0. */
  readonly address: string;
  readonly port: number;
  readonly protocol: 'http/1.1' | 'h2';
  /** Whether an earlier request had used it. */
  readonly reused: boolean;
}

/** Where the time of one request went, in milliseconds. A phase that did not happen is 0. */
export interface Timings {
  /** In line for a connection. */
  readonly wait: number;
  readonly dns: number;
  /** TCP, and a proxy's tunnel. */
  readonly connect: number;
  readonly tls: number;
  /** From the start of sending to the response's headers. */
  readonly firstByte: number;
  /** From the headers to the last byte. For a stream it is 0 until then. */
  readonly download: number;
}
