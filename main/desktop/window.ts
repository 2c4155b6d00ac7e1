import { app, BrowserWindow, nativeTheme, protocol, screen, session } from 'electron'
import { readAsset } from '../assets'
import { builtPath } from '../built-path'
import type { Settings } from './settings'

/** While developing, the window comes from Vite's server. */
const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
export const APP_URL = devServer ? `${devServer}/` : 'app://clausework/'

/** Has to run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

/** A sandboxed window that can load our own files and nothing else. */
export function createWindow({ x, y, width, height, isMaximised }: Settings['window']): BrowserWindow {
  protocol.handle('app', async ({ url }) => {
    const asset = url.startsWith(APP_URL) ? await readAsset(new URL(url).pathname) : undefined
    return asset
      ? new Response(new Uint8Array(asset.body), { headers: asset.headers })
      : new Response(null, { status: 404 })
  })
  const { defaultSession } = session
  // The text editor's own menu pastes by asking for the clipboard.
  const isAllowed = (permission: string): boolean => permission.startsWith('clipboard-')
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)))
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission))
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !devServer && !/^(app|blob|data|devtools):/.test(url) }),
  )

  const isOnScreen = screen
    .getAllDisplays()
    .some(
      ({ bounds }) =>
        x !== undefined &&
        y !== undefined &&
        x >= bounds.x &&
        x < bounds.x + bounds.width &&
        y >= bounds.y &&
        y < bounds.y + bounds.height,
    )
  const window = new BrowserWindow({
    ...(isOnScreen && { x, y }),
    width,
    height,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15171c' : '#f6f7f9',
    webPreferences: {
      preload: builtPath('preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (isMaximised) window.maximize()
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  window.webContents.on('will-navigate', (event) => event.url !== APP_URL && event.preventDefault())
  // The tabs and their unsaved work come back from the session file.
  window.webContents.on(
    'render-process-gone',
    (_, { reason }) => reason !== 'clean-exit' && setTimeout(() => window.reload(), 200),
  )
  return window
}
