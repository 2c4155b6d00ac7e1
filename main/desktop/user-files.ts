import { existsSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { app, dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import { toFault } from '@engine/fault'
import { extensionsOf, fileTypes, holdsCircuit, typeOfFile } from '@engine/formats/file-types'
import type { FilePlace, OpenedFile, Opening, Saved, SaveRequest } from '../../preload/host'
import { digestOf, openFile } from '../files/open'
import { listTree } from '../files/read'
import { saveFile } from '../files/write'
import type { SettingsFile } from './settings'

const MAX_REMEMBERED = 200
/** A larger file is read again only if its size or time has changed. */
const MAX_ALWAYS_REREAD_BYTES = 2 ** 20

const OPEN_FILTERS = [
  { name: 'All that Clausework opens', extensions: [...extensionsOf(fileTypes), 'gz', 'xz'] },
  { name: 'All files', extensions: ['*'] },
]

/** Opening and saving. The window reaches only files that the user has chosen, now or before. */
export class UserFiles {
  private readonly stamps = new Map<string, string>()
  private readonly libraries = new Set<string>()

  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: SettingsFile,
  ) {}

  async open(paths: readonly string[]): Promise<Opening[]> {
    const files: Opening[] = []
    // One by one, since each may have a question for the user.
    for (const path of paths)
      files.push(await openFile(path, basename(path), { permit: (target) => this.mayRead(path, target) }))
    await this.remember(paths.filter((_, index) => !('fault' in files[index])).map((path) => resolve(path)))
    return files
  }

  openRecent(path: string): Promise<Opening[]> {
    return this.open(this.wasChosen(path) ? [path] : [])
  }

  async reread(path: string): Promise<OpenedFile | undefined> {
    const facts = this.wasChosen(path) ? await stat(path).catch(() => undefined) : undefined
    if (!facts?.isFile()) return undefined
    const stamp = `${facts.size} ${facts.mtimeMs}`
    if (facts.size > MAX_ALWAYS_REREAD_BYTES && this.stamps.get(path) === stamp) return undefined
    this.stamps.set(path, stamp)
    const file = await openFile(path)
    return 'fault' in file ? undefined : file
  }

  async chooseFiles(): Promise<Opening[]> {
    return this.open(await this.askWhich(['openFile', 'multiSelections']))
  }

  async chooseFolder(): Promise<Opening[]> {
    const [folder] = await this.askWhich(['openDirectory'])
    const files: Opening[] = []
    for (const name of folder ? await listTree(folder) : []) {
      if (holdsCircuit(name)) files.push(await openFile(join(folder, name), name, { root: folder }))
    }
    return files
  }

  async save({ name, content, place, isDocument }: SaveRequest): Promise<Saved> {
    const path = place && this.wasChosen(place.path) ? await this.confirmed(place) : await this.askWhere(name)
    if (!path) return undefined
    try {
      await saveFile(path, content)
    } catch (error) {
      return { fault: toFault(error) }
    }
    if (isDocument) await this.remember([path])
    return { name: basename(path), place: { path, digest: digestOf(content) } }
  }

  /** The path to write to, once the user has had their say about a file that something else has changed. */
  private async confirmed({ path, digest }: FilePlace): Promise<string | undefined> {
    const onDisk = await readFile(path).catch(() => undefined)
    if (!onDisk || digestOf(onDisk) === digest) return path
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `${basename(path)} has been changed by something else.`,
      detail: 'Overwriting it loses those changes.',
      buttons: ['Save as…', 'Overwrite', 'Cancel'],
      cancelId: 2,
    })
    return response === 0 ? this.askWhere(path) : response === 1 ? path : undefined
  }

  /** A circuit may use a library outside its own folder once the user has agreed. */
  private async mayRead(document: string, library: string): Promise<boolean> {
    if (!holdsCircuit(document) || !holdsCircuit(library)) return false
    if (this.libraries.has(library)) return true
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      message: `${basename(document)} uses a library outside its own folder. Read it?`,
      detail: library,
      buttons: ['Read it', 'Open without it'],
      cancelId: 1,
    })
    if (response === 0) this.libraries.add(library)
    return response === 0
  }

  private async askWhich(properties: OpenDialogOptions['properties']): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.lastFolder,
      filters: OPEN_FILTERS,
      properties,
    })
    if (filePaths.length > 0) await this.settings.update({ lastFolder: dirname(filePaths[0]) })
    return filePaths
  }

  /** `suggestion` is a name, or a whole path. */
  async askWhere(suggestion: string): Promise<string | undefined> {
    const extension = extname(suggestion)
    const { filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: resolve(this.lastFolder, suggestion),
      filters: [{ name: typeOfFile(suggestion)?.title ?? extension, extensions: [extension.slice(1)] }],
      properties: ['showOverwriteConfirmation'],
    })
    if (!filePath) return undefined
    await this.settings.update({ lastFolder: dirname(filePath) })
    if (extname(filePath).toLowerCase() === extension.toLowerCase()) return filePath
    // Without its extension a file would not open again. The dialog has not asked about overwriting that name.
    const completed = filePath + extension
    return existsSync(completed) ? this.askWhere(completed) : completed
  }

  private get lastFolder(): string {
    const { lastFolder } = this.settings.values
    return lastFolder && existsSync(lastFolder) ? lastFolder : app.getPath('documents')
  }

  private wasChosen(path: string): boolean {
    return this.settings.values.recentFiles.includes(path)
  }

  private async remember(paths: readonly string[]): Promise<void> {
    if (paths.length === 0) return
    await this.settings.update({
      recentFiles: [...new Set([...paths, ...this.settings.values.recentFiles])].slice(0, MAX_REMEMBERED),
    })
  }
}
