// The window for a browser. Only someone who has seen the printed address can run jobs, and a job can
// neither read nor write a file: the browser opens and saves those by its own means.
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { decode, encode } from '@msgpack/msgpack'
import { WebSocketServer, type WebSocket } from 'ws'
import { InputError } from '@engine/fault'
import type { Opening, ServerMessage } from '../../preload/host'
import { readAsset } from '../assets'
import type { WorkerPool } from '../pool/pool'
import { jobCommandSchema, WindowJobs } from '../window-jobs'

const MAX_MESSAGE_BYTES = 128 * 2 ** 20
/** The browser keeps unsaved work by origin, so the same port is used whenever it is free. */
const USUAL_PORT = 47_413

/** Gives the address to open, token included. */
export async function startServer(pool: WorkerPool, files: Opening[], port?: number): Promise<string> {
  const token = randomBytes(24).toString('hex')
  const server = createServer(async (request, response) => {
    const status = !isOurHost(request) ? 403 : request.method !== 'GET' ? 405 : 404
    const asset = status === 404 ? await readAsset(urlOf(request)?.pathname ?? '') : undefined
    if (asset) response.writeHead(200, asset.headers).end(asset.body)
    else response.writeHead(status, { Connection: 'close' }).end()
  })
  const portInUse = (): number => (server.address() as AddressInfo).port
  // Another site can point a name of its own at this machine; the Host header gives that away.
  const isOurHost = ({ headers }: IncomingMessage): boolean =>
    ['127.0.0.1', 'localhost'].some((name) => headers.host === `${name}:${portInUse()}`)

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    const given = Buffer.from(urlOf(request)?.searchParams.get('token') ?? '')
    const hasToken = given.length === token.length && timingSafeEqual(given, Buffer.from(token))
    if (hasToken && isOurHost(request) && request.headers.origin === `http://${request.headers.host}`) {
      sockets.handleUpgrade(request, socket, head, (connection) => attend(connection, pool, files))
    } else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
  })

  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, '127.0.0.1'), 'listening')
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0)
    throw new InputError(
      `port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`}`,
    )
  })
  return `http://127.0.0.1:${portInUse()}/#${token}`
}

function urlOf({ url = '' }: IncomingMessage): URL | undefined {
  return URL.canParse(url, 'http://host') ? new URL(url, 'http://host') : undefined
}

function attend(connection: WebSocket, pool: WorkerPool, files: Opening[]): void {
  const send = (message: ServerMessage): void => connection.send(encode(message, { ignoreUndefined: true }))
  const jobs = new WindowJobs(pool, send)
  connection.on('message', (data: Buffer) => {
    try {
      jobs.handle(jobCommandSchema.parse(decode(data)))
    } catch {
      connection.close(1008, 'not a job command')
    }
  })
  connection.on('error', () => connection.terminate())
  connection.on('close', () => jobs.abandon())
  send({ type: 'files', files: files.map((file) => ({ ...file, place: undefined })) })
}
