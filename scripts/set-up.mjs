// Installs the dependencies if they are missing or older than the lock file, so that
// `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing dependencies…')
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', { stdio: 'inherit', shell: true })
  process.exit(status ?? 1)
}
