import { access, constants, readlink, realpath, stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'

/**
 * The file that a finished draft may be renamed to, with the permissions that it has now. A link is
 * followed, so that it stays a link. Undefined for a device or a pipe, which renaming would replace.
 */
export async function targetOf(given: string): Promise<{ path: string; mode?: number } | undefined> {
  const old = await stat(given).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (old && !old.isFile()) return undefined
  const path = old ? await realpath(given) : await endOfLinks(given)
  // Renaming would get round a file's write protection.
  if (old) await access(path, constants.W_OK)
  await access(dirname(path), constants.W_OK)
  return { path, mode: old?.mode }
}

/** Where a link leads whose file does not exist yet. */
async function endOfLinks(path: string): Promise<string> {
  const next = await readlink(path).catch(() => undefined)
  return next === undefined ? path : endOfLinks(resolve(await realpath(dirname(path)), next))
}
