// The window with hot reload, in a browser. The engine is rebuilt and restarted when one of its files changes.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve, sep } from 'node:path'
import { createInterface } from 'node:readline'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'

const ENGINE_FOLDERS = ['src', 'main'].map((folder) => resolve(folder) + sep)
const BUILD = [
  'node_modules/electron-vite/bin/electron-vite.js',
  'build',
  '--mode',
  'cli',
  '--ignoreConfigWarning',
  '--logLevel',
  'warn',
]

async function startEngine(port) {
  const args = ['bin/clausework.js', 'serve', '--port', port, '--json']
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const [line] = await once(createInterface(child.stdout), 'line')
  const url = new URL(JSON.parse(line).url)
  return { child, url, token: url.hash.slice(1) }
}

const build = () => execFileSync(process.execPath, BUILD, { stdio: 'inherit' })
build()
let engine = await startEngine('0')
process.on('exit', () => engine.child.kill())

// Each start of the engine has a new token, and the page keeps the first.
const { url, token } = engine
const jobs = {
  target: url.origin,
  ws: true,
  changeOrigin: true,
  headers: { origin: url.origin },
  rewrite: (path) => path.replace(token, engine.token),
}
const server = await createServer({
  configFile: false,
  root: 'renderer',
  plugins: [vue()],
  resolve: { alias: { '@engine': resolve('src'), '@examples': resolve('examples') } },
  server: { host: '127.0.0.1', proxy: { '/jobs': jobs } },
})
await server.listen()
console.log(`Clausework is at ${server.resolvedUrls.local[0]}#${token}`)

async function restartEngine() {
  build()
  engine.child.kill()
  await once(engine.child, 'exit')
  engine = await startEngine(url.port)
  server.ws.send({ type: 'full-reload' })
}

let restarting = Promise.resolve()
server.watcher.add(ENGINE_FOLDERS).on('change', (path) => {
  // A build that fails has said why, and the next change gets another try.
  if (ENGINE_FOLDERS.some((folder) => path.startsWith(folder)))
    restarting = restarting.then(restartEngine).catch(() => {})
})
