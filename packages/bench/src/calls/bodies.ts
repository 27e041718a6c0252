const FRIENDS = ['Grace Hopper', 'Alan Turing', 'Edsger Dijkstra', 'Barbara Liskov', 'Donald Knuth', 'Frances Allen'];

/** About 1 kB as JSON. */
export function user(id: number): { id: number } & Record<string, unknown> {
  return {
    id,
    name: 'Ada Lovelace',
    email: 'ada@users.example',
    isActive: true,
    createdAt: '2024-03-14T09:26:53.589Z',
    address: { street: '12 St James Square', city: 'London', postcode: 'SW1Y 4JH', lat: 51.5074, lng: -0.1353 },
    roles: ['author', 'analyst', 'reviewer'],
    about: 'Writes notes on engines that are longer than the papers they annotate. '.repeat(4),
    friends: FRIENDS.map((name, index) => ({ id: 1000 + index, name, since: `201${index}-06-01`, score: index / 8 })),
  };
}

export const LARGE_COUNT = 1000;
export const HUGE_BYTES = 1e9;

/** About 1 MB. */
export function largeJson(): string {
  return JSON.stringify(Array.from({ length: LARGE_COUNT }, (_, id) => user(id)));
}
