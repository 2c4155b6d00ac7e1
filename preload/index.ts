import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Host } from './host'

const call = <T>(method: string, ...args: unknown[]): Promise<T> => ipcRenderer.invoke('host', method, args)

function listen<T>(channel: string, listener: (message: T) => void): void {
  ipcRenderer.on(channel, (_, message: T) => listener(message))
}

/** Only a file that the user really dropped has a path. Electron before 29 keeps it on the file itself. */
const pathOf = (file: File & { path?: string }): string => webUtils?.getPathForFile(file) ?? file.path ?? ''

const host: Host = {
  sendJobCommand: (command) => void call('job', command),
  onJobReport: (listener) => listen('job', listener),
  onFiles(listener) {
    listen('files', listener)
    void call('ready')
  },
  chooseFiles: () => call('chooseFiles'),
  chooseFolder: () => call('chooseFolder'),
  readDropped: (files) =>
    call('readDropped', files.map((file) => (file instanceof File ? pathOf(file) : '')).filter(Boolean)),
  save: (request) => call('save', request),
  beginFile: (name) => call('beginFile', name),
  appendToFile: (id, text) => call('appendToFile', id, text),
  endFile: (id, isKept) => call('endFile', id, isKept),
  readSessions: () => call('readSessions'),
  writeSession: (text, hasUnsavedWork) => call('writeSession', text, hasUnsavedWork),
  setAside: (name, content) => call('setAside', name, content),
  onClosing: (listener) =>
    listen('closing', (isFinal: boolean) => {
      listener(isFinal)
      void call('readyToClose')
    }),
  desktop: {
    recentFiles: () => call('recentFiles'),
    openRecent: (path) => call('openRecent', path),
    reread: (path) => call('reread', path),
    onMenuCommand: (listener) => listen('menu', listener),
    printToPdf: () => call('printToPdf'),
    solverCommand: () => call('solverCommand'),
    setSolverCommand: (command) => call('setSolverCommand', command),
  },
}

contextBridge.exposeInMainWorld('clauseworkHost', host)
