// Installs the dependencies unless they already match the lock file, so that `npm start` and
// `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { packages } = readJson('package-lock.json')

function isInstalled(name) {
  const folder = `node_modules/${name}`
  const manifest = `${folder}/package.json`
  return existsSync(manifest) && readJson(manifest).version === packages[folder].version
}

const { dependencies, devDependencies } = packages['']
if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies…')
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --loglevel=error', {
    stdio: 'inherit',
    shell: true,
  })
  process.exit(status ?? 1)
}
