import { join } from 'node:path'
import { app, dialog, ipcMain, type BrowserWindow } from 'electron'
import * as z from 'zod'
import { toFault } from '@engine/fault'
import { jobCommandSchema, newWindowPool, WindowJobs } from '../window-jobs'
import { LongFiles } from './long-files'
import { SessionFile, type UnsavedWork } from './session-file'
import { setAside } from './set-aside'
import type { SettingsFile } from './settings'
import { UserFiles } from './user-files'
import { APP_URL } from './window'

const RECENT_FILES_SHOWN = 8
/** A window that hangs must not keep the app from quitting. */
const CLOSING_PATIENCE_MS = 3000
/** Where the usual paper is not A4. */
const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'PH']

const saveSchema = z.strictObject({
  name: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array)]),
  place: z.strictObject({ path: z.string(), digest: z.string() }).optional(),
  isDocument: z.boolean().optional(),
})

/** A method that runs only on arguments of the right shape. */
function method<const Shapes extends [z.ZodType, ...z.ZodType[]] | []>(
  shapes: Shapes,
  run: (...args: z.infer<z.ZodTuple<Shapes, null>>) => unknown,
): (args: unknown) => unknown {
  return (args) => run(...(z.tuple(shapes as []).parse(args) as z.infer<z.ZodTuple<Shapes, null>>))
}

export interface Bridge {
  /** Shows these files in the window, as soon as it is ready. */
  open(paths: string[]): void
  /** Has the window write down its latest work first. */
  unsavedWork(): Promise<UnsavedWork>
  close(): Promise<void>
}

/** The main process's end of the one channel to the window. */
export function connectBridge(window: BrowserWindow, settings: SettingsFile): Bridge {
  const { webContents } = window
  const send = (channel: string, message: unknown): void =>
    webContents.isDestroyed() ? undefined : webContents.send(channel, message)
  const pool = newWindowPool()
  const jobs = new WindowJobs(pool, (report) => send('job', report))
  const files = new UserFiles(window, settings)
  const longFiles = new LongFiles()
  const dataFolder = app.getPath('userData')
  const session = new SessionFile(join(dataFolder, 'session.json'))
  let waiting: string[] | undefined = []
  let onReadyToClose = (): void => {}
  pool.solverCommand = settings.values.solverCommand || undefined
  pool.warmUp()

  function open(paths: string[]): void {
    if (waiting) waiting.push(...paths)
    else void files.open(paths).then((opened) => send('files', opened))
  }

  async function announceClosing(isFinal: boolean): Promise<UnsavedWork> {
    await new Promise<void>((ready) => {
      onReadyToClose = ready
      setTimeout(ready, CLOSING_PATIENCE_MS)
      send('closing', isFinal)
    })
    return session.unsavedWork()
  }

  async function setSolverCommand(command: string): Promise<string> {
    const question = {
      type: 'question' as const,
      message: 'Run this program to solve clauses?',
      detail: command,
      buttons: ['Use it', 'Cancel'],
      cancelId: 1,
    }
    if (command === '' || (await dialog.showMessageBox(window, question)).response === 0) {
      await settings.update({ solverCommand: command })
      pool.solverCommand = command || undefined
    }
    return settings.values.solverCommand
  }

  const methods = new Map(
    Object.entries({
      job: method([jobCommandSchema], (command) => jobs.handle(command)),
      ready: method([], () => {
        const paths = waiting ?? []
        waiting = undefined
        open(paths)
        if (settings.problem) send('files', [{ fault: { message: settings.problem } }])
      }),
      chooseFiles: method([], () => files.chooseFiles()),
      chooseFolder: method([], () => files.chooseFolder()),
      readDropped: method([z.array(z.string())], (paths) => files.open(paths)),
      recentFiles: method([], () => settings.values.recentFiles.slice(0, RECENT_FILES_SHOWN)),
      openRecent: method([z.string()], (path) => files.openRecent(path)),
      save: method([saveSchema], (request) => files.save(request)),
      beginFile: method([z.string()], async (name) => {
        const path = await files.askWhere(name)
        return path === undefined ? undefined : longFiles.begin(path)
      }),
      appendToFile: method([z.int(), z.string()], (id, text) => longFiles.append(id, text)),
      endFile: method([z.int(), z.boolean()], (id, isKept) => longFiles.end(id, isKept)),
      printToPdf: method([], () =>
        webContents.printToPDF({
          landscape: true,
          pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
        }),
      ),
      reread: method([z.string()], (path) => files.reread(path)),
      readSessions: method([], () => session.read()),
      writeSession: method([z.string().optional(), z.boolean()], (text, isUnsaved) =>
        session.write(text, isUnsaved),
      ),
      setAside: method([z.string(), z.string()], (name, content) =>
        setAside(dataFolder, name, content).then(
          (path) => ({ where: `as ${path}` }),
          (error: unknown) => ({ fault: toFault(error) }),
        ),
      ),
      readyToClose: method([], () => onReadyToClose()),
      solverCommand: method([], () => settings.values.solverCommand),
      setSolverCommand: method([z.string().max(2000)], setSolverCommand),
    }),
  )

  ipcMain.handle('host', ({ sender, senderFrame }, name: string, args: unknown) => {
    const run = sender === webContents && senderFrame?.url.startsWith(APP_URL) ? methods.get(name) : undefined
    if (!run) throw new Error('refused')
    return run(args)
  })
  webContents.on('did-start-loading', () => {
    jobs.abandon()
    void longFiles.abandon()
  })
  return {
    open,
    unsavedWork: () => announceClosing(false),
    async close() {
      await announceClosing(true)
      await Promise.all([pool.close(), longFiles.abandon()])
    },
  }
}
