// All that the window may ask of the system. The desktop's preload script and the browser each provide it.
import type { Fault } from '@engine/fault'
import type { SourceFile } from '@engine/formats/file'
import type { JobCommand, JobReport } from '@engine/jobs/protocol/messages'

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
  /** Asks where to save a file that may be too large to hold. Undefined if the user changed their mind. */
  beginFile(name: string): Promise<{ id: number } | { fault: Fault } | undefined>
  appendToFile(id: number, text: string): Promise<{ fault: Fault } | undefined>
  endFile(id: number, isKept: boolean): Promise<Saved>
  /**
   * The open tabs and their unsaved work, as they were last written. There may be several, from browser
   * pages that have been closed; the next write replaces them all.
   */
  readSessions(): Promise<string[] | { fault: Fault }>
  /** Without a text nothing is written, and unsaved work would be lost by quitting. */
  writeSession(text: string | undefined, hasUnsavedWork: boolean): Promise<{ fault: Fault } | undefined>
  /** Keeps what could not be read where no later session overwrites it. */
  setAside(name: string, content: string): Promise<{ where: string } | { fault: Fault }>
  /** The listener has a last chance to write the session: when closing is asked for, and when it is final. */
  onClosing(listener: (isFinal: boolean) => void): void

  desktop?: DesktopExtras
}

export interface DesktopExtras {
  recentFiles(): Promise<string[]>
  openRecent(path: string): Promise<Opening[]>
  /** An open file as it is now. Undefined if it is gone, or is large and has not been touched. */
  reread(path: string): Promise<OpenedFile | undefined>
  onMenuCommand(listener: (command: string) => void): void
  /** The window as it would be printed. */
  printToPdf(): Promise<Uint8Array>
  solverCommand(): Promise<string>
  /** The user has to confirm it in a dialog of the system's. Gives the command that is then in force. */
  setSolverCommand(command: string): Promise<string>
}

/** The host's side of a connection from a browser. */
export type ServerMessage = JobReport | { type: 'files'; files: Opening[] }
