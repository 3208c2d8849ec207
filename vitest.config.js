import { defineConfig } from 'vitest/config';

const project = (name, testTimeout) => ({
  test: { name, include: [`tests/${name}/**/*.test.js`], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [project('api', 60_000), project('web', 60_000), project('e2e', 120_000)],
  },
});
