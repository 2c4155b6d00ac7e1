import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { describeFault, toFault } from '@engine/fault'
import { connectBridge } from './bridge'
import { LAUNCHER_VARIABLE, WINDOW_SHOWN } from './launcher'
import { installMenu } from './menu'
import type { UnsavedWork } from './session-file'
import { SettingsFile } from './settings'
import { APP_URL, createWindow, registerScheme } from './window'

/** The files among a command line's words. Flags and folders are not; what cannot be read is reported on opening. */
function filesIn(argv: string[], folder: string): string[] {
  const paths = argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .map((word) => resolve(folder, word))
  return paths.filter((path) => !existsSync(path) || !statSync(path).isDirectory())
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
  if (process.env[LAUNCHER_VARIABLE]) console.log(WINDOW_SHOWN)
}

/** A process without a window would also keep every later start from having one. */
function giveUp(error: unknown): void {
  const message = describeFault(toFault(error))
  if (process.env[LAUNCHER_VARIABLE]) console.error(message)
  else dialog.showErrorBox('Clausework could not start', message)
  app.exit(1)
}

if (app.requestSingleInstanceLock()) start().catch(giveUp)
else app.quit()
