import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog } from 'electron'
import { connectBridge } from './bridge'
import { installMenu } from './menu'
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
  window.on('close', async (event) => {
    event.preventDefault()
    const question = {
      message: 'Some work is not saved to a file.',
      detail: 'It will be here again when you next start Clausework.',
      buttons: ['Quit', 'Cancel'],
      cancelId: 1,
    }
    if (bridge.hasUnsavedWork() && (await dialog.showMessageBox(window, question)).response === 1) return
    await settings.update({ window: { ...window.getNormalBounds(), isMaximised: window.isMaximized() } })
    await bridge.close()
    app.exit()
  })
  await window.loadURL(APP_URL)
}

if (app.requestSingleInstanceLock()) void start()
else app.quit()
