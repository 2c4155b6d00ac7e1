import { defineConfig } from 'vitest/config'

const project = (name: string, testTimeout: number) => ({
  extends: true as const,
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout },
})

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    maxWorkers: '100%',
    setupFiles: ['tests/support/seed.ts'],
    projects: [
      project('unit', 180_000),
      project('cli', 180_000),
      project('thorough', 180_000),
      project('corpus', 180_000),
      project('package', 300_000),
    ],
  },
})
