/** Makes this process a `Worker`. A failure ends it, and with it the benchmark. */
export function answerWith<Question, Answer>(handle: (question: Question) => Promise<Answer>): void {
  process.on('message', async ({ question }: { question: Question }) =>
    process.send?.({ answer: await handle(question) }),
  );
  process.on('disconnect', () => process.exit());
}

/** Live memory in bytes: the heap and its buffers, after a collection. */
export function liveBytes(): number {
  // Buffers are freed one collection after their owners.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
