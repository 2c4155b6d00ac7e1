import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { connectBridge } from './bridge'
import { installMenu } from './menu'
import type { UnsavedWork } from './session-file'
import { SettingsFile } from './settings'
import { APP_URL, createWindow, registerScheme } from './window'

/** The files among a command line's words. Flags, and the app's own folder, are not files. */
function filesIn(argv: string[], folder: string): string[] {
  const paths = argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .map((word) => resolve(folder, word))
  return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
}

async function mayQuit(window: BrowserWindow, unsavedWork: UnsavedWork): Promise<boolean> {
  if (unsavedWork === 'none') return true
  const isKept = unsavedWork === 'kept'
  const { response } = await dialog.showMessageBox(window, {
    type: isKept ? 'question' : 'warning',
    message: 'Some work is not saved to a file.',
    detail: isKept
      ? 'It will be here again when you next start Clausework.'
      : 'It cannot be kept until the next start, so it is lost if you quit now.',
    buttons: ['Quit', 'Cancel'],
    defaultId: isKept ? 0 : 1,
    cancelId: 1,
  })
  return response === 0
}

async function start(): Promise<void> {
  const early = filesIn(process.argv, process.cwd())
  let open = (paths: string[]): void => void early.push(...paths)
  // macOS hands files over by this event, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  registerScheme()
  await app.whenReady()

  const settings = new SettingsFile(join(app.getPath('userData'), 'settings.json'))
  await settings.load()
  const window = createWindow(settings.values.window)
  const bridge = connectBridge(window, settings)
  open = bridge.open
  open(early)
  installMenu(window)
  app.on('second-instance', (_, argv, folder) => {
    if (window.isMinimized()) window.restore()
    window.focus()
    open(filesIn(argv, folder))
  })
  let isClosing = false
  window.on('close', async (event) => {
    event.preventDefault()
    if (isClosing) return
    isClosing = true
    isClosing = await mayQuit(window, await bridge.unsavedWork())
    if (!isClosing) return
    await settings.update({ window: { ...window.getNormalBounds(), isMaximised: window.isMaximized() } })
    await bridge.close()
    app.exit()
  })
  await window.loadURL(APP_URL)
}

if (app.requestSingleInstanceLock()) void start()
else app.quit()
