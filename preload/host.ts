// All that the window may ask of the system. The desktop's preload script and the browser each provide it.
import type { Fault } from '@engine/fault'
import type { SourceFile } from '@engine/formats/file'
import type { JobCommand, JobReport } from '@engine/jobs/protocol'

export interface OpenedFile extends SourceFile {
  /** The files that it refers to. */
  neighbours: SourceFile[]
  /** Where it can be saved again; on the desktop only. */
  place?: FilePlace
}

export interface FilePlace {
  path: string
  /** What the file held when it was last read or written, to notice a change by something else. */
  digest: string
}

export type Opening = OpenedFile | { fault: Fault }

export interface SaveRequest {
  name: string
  content: string | Uint8Array
  /** Without this, the user is asked where. */
  place?: FilePlace
  /** A document is listed among the recent files; an export is not. */
  isDocument?: boolean
}

/** Undefined if the user changed their mind. */
export type Saved = { name: string; place?: FilePlace } | { fault: Fault } | undefined

export interface Host {
  sendJobCommand(command: JobCommand): void
  onJobReport(listener: (report: JobReport) => void): void
  /** Hears of the files that the app was started with, and of any that the system hands over later. */
  onFiles(listener: (files: Opening[]) => void): void
  chooseFiles(): Promise<Opening[]>
  /** The circuit files in a folder and below. */
  chooseFolder(): Promise<Opening[]>
  readDropped(files: File[]): Promise<Opening[]>
  save(request: SaveRequest): Promise<Saved>
  /** The open tabs and their unsaved work, as the window last wrote them. */
  readSession(): Promise<string | undefined>
  writeSession(text: string, hasUnsavedWork: boolean): Promise<{ fault: Fault } | undefined>
  desktop?: DesktopExtras
}

export interface DesktopExtras {
  recentFiles(): Promise<string[]>
  openRecent(path: string): Promise<Opening[]>
  onMenuCommand(listener: (command: string) => void): void
  solverCommand(): Promise<string>
  /** The user has to confirm it in a dialog of the system's. Gives the command that is then in force. */
  setSolverCommand(command: string): Promise<string>
}

/** The host's side of a connection from a browser. */
export type ServerMessage = JobReport | { type: 'files'; files: Opening[] }
