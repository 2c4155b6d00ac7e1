import { once } from 'node:events'
import { request } from 'node:http'
import { decode, encode } from '@msgpack/msgpack'
import { afterAll, expect, it } from 'vitest'
import { WebSocket } from 'ws'
import { serve } from '../support/server'

const server = await serve()
const { host, port, origin, hash } = new URL(server.url)
const token = hash.slice(1)
afterAll(() => void server.stop())

async function get(path: string, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response')
  return response.resume()
}

async function connect(given = token, headers = {}) {
  const socket = new WebSocket(`ws://${host}/?token=${given}`, { headers: { origin, ...headers } })
  await once(socket, 'message')
  return socket
}

it('serves the window under a strict policy, and nothing else', async () => {
  expect((await get('/')).headers['content-security-policy']).toContain("script-src 'self';")
  for (const path of ['/../main/cli.js', '/%2e%2e/main/cli.js', '/..%2fmain%2fcli.js', '//'])
    expect((await get(path)).statusCode).toBe(404)
  expect((await get('/', { headers: { host: 'rebound.example' } })).statusCode).toBe(403)
  expect((await get('/', { method: 'POST' })).statusCode).toBe(405)
})

it('refuses a wrong token, Host or Origin', async () => {
  for (const args of [
    ['0'.repeat(token.length)],
    [''],
    [token, { host: 'rebound.example' }],
    [token, { origin: 'http://elsewhere.example' }],
  ]) {
    await expect(connect(...args)).rejects.toThrow('403')
  }
})

it('hangs up on a message that is misshapen or too large', async () => {
  for (const message of [encode({ type: 'read', path: 'x' }), new Uint8Array(129 * 2 ** 20)]) {
    const socket = await connect()
    socket.on('error', () => {}).send(message)
    expect(await new Promise((closed) => socket.on('close', closed))).not.toBe(1000)
  }
})

it('runs a job', async () => {
  const socket = await connect()
  socket.send(
    encode({
      type: 'start',
      id: 1,
      request: { name: 'count', input: { source: { file: { name: 'a.logic', content: 'p | q' } } } },
    }),
  )
  expect(decode((await once(socket, 'message'))[0])).toMatchObject({
    type: 'end',
    outcome: { result: { count: '3' } },
  })
  socket.close()
})
