import manifest from './package.json' with { type: 'json' };

/** The web build puts these in their siblings' place. */
const WEB = 'src/**/*.web.ts';

const WITH_WEB_FILES = ['balance', 'cache', 'core', 'json', 'limit', 'paginate', 'sse', 'testing'];

export default {
  workspaces: {
    '.': {
      entry: ['.ci/count.mjs'],
      // The root lists what the packages need, which packages/checks/src/manifests.check.ts compares.
      // An install from git has only the root's tools, and the build bundles undici.
      // One pattern, since which of them knip finds in use depends on whether the types have been built.
      ignoreDependencies: [new RegExp(`^(?:${Object.keys(manifest.dependencies).join('|')})$`), 'undici'],
    },
    // Tests run these entries as processes of their own, or copy them out.
    examples: { entry: ['evolving-schema.ts', 'library/paths.ts', 'openapi.ts', 'typed-service.ts'] },
    'packages/avro': { entry: ['src/index.ts', 'test/mutate.ts', WEB] },
    ...Object.fromEntries(WITH_WEB_FILES.map((name) => [`packages/${name}`, { entry: ['src/index.ts', WEB] }])),
    'packages/simulation': { entry: ['src/sweep.worker.ts'] },
    'packages/checks': {
      entry: ['consumer/*.ts', 'src/**/*.check.ts'],
      // Each of these is installed as a project of its own.
      ignore: ['neighbours/**'],
      // The manual's samples and the programs that a check compiles import these.
      ignoreDependencies: [
        '@octokit/openapi-types',
        'openapi-fetch',
        'decimal.js',
        'msw',
        'prom-client',
        'tough-cookie',
      ],
    },
  },
  ignoreBinaries: ['openssl', 'taskset'],
  ignoreIssues: {
    // Tests reach the sources of other packages through vitest's aliases, and need no dependency for that.
    'packages/**/{*.test.ts,*.test-d.ts,test/**}': ['unlisted'],
    'packages/checks/consumer/*': ['unlisted', 'unresolved'],
    // The class has one name for core and another, with a narrower type, for users.
    'packages/core/src/message/headers.ts': ['duplicates'],
  },
};
