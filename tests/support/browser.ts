import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'

const INSTALLED = [
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/** A browser that the machine already has, or else the one that comes in an npm package for Linux. */
export async function launchBrowser() {
  const installed = [chromium.executablePath(), ...INSTALLED].find((path) => existsSync(path))
  // With this set, the package also unpacks the system libraries that a bare machine lacks.
  if (!installed) process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
  const executablePath = installed ?? (await (await import('@sparticuz/chromium')).default.executablePath())
  return chromium.launch({ executablePath, chromiumSandbox: false })
}
