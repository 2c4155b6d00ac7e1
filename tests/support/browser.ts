import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'

const INSTALLED = [
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/** A browser that the machine has; else the one in an npm package for Linux on x64; else Playwright's download. */
export async function findBrowser() {
  const installed = [chromium.executablePath(), ...INSTALLED].find((path) => existsSync(path))
  if (installed) return installed
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    execSync('npx playwright install chromium --no-shell', { stdio: 'inherit' })
    return chromium.executablePath()
  }
  // With this set, the package also unpacks the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
  return (await import('@sparticuz/chromium')).default.executablePath()
}

export const launchBrowser = async () =>
  chromium.launch({ executablePath: await findBrowser(), chromiumSandbox: false })

/** Playwright's global set-up, so that a download counts against no test's time. */
export default async function prepareBrowser() {
  await findBrowser()
}
