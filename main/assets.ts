import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { builtPath } from './built-path'
import { isInside } from './files/read'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
}

/** Monaco writes style elements, and a picture is exported as PNG by way of a blob. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** One of the window's built files, by the path of its URL. Undefined for anything else. */
export async function readAsset(
  urlPath: string,
): Promise<{ body: Buffer; headers: Record<string, string> } | undefined> {
  const root = builtPath('renderer')
  const path = join(root, urlPath === '/' ? 'index.html' : urlPath)
  const type = TYPES[extname(path)]
  const body = type && isInside(root, path) ? await readFile(path).catch(() => undefined) : undefined
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
  }
  return body && { body, headers }
}
