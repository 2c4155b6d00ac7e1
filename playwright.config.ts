import { defineConfig } from '@playwright/test'

export default defineConfig({
  globalSetup: './tests/support/browser.ts',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { actionTimeout: 20_000 },
  projects: [
    { name: 'browser', testDir: 'tests/e2e' },
    { name: 'electron', testDir: 'tests/electron', timeout: 240_000 },
  ],
})
