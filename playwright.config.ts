import { defineConfig } from '@playwright/test'

export default defineConfig({
  globalSetup: './tests/support/browser.ts',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { actionTimeout: 20_000 },
  projects: [
    { name: 'browser', testDir: 'tests/e2e', fullyParallel: true },
    { name: 'accessibility', testDir: 'tests/accessibility', fullyParallel: true },
    { name: 'problems', testDir: 'tests/problems', fullyParallel: true },
    { name: 'electron', testDir: 'tests/electron', timeout: 240_000 },
  ],
})
