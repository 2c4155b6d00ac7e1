import { decode, encode } from '@msgpack/msgpack'
import {
  baseName,
  gatherNeighbours,
  holdsCircuit,
  MAX_FILE_BYTES,
  resolveReference,
  type SourceFile,
} from '@engine/window/files'
import type { JobReport } from '@engine/window/jobs'
import { toFault } from '@engine/window/words'
import type { Host, Opening, Saved, ServerMessage } from '../../preload/host'
import { browserSessions } from './browser-sessions'

const LOST = 'the connection to Clausework is lost; start it again and open the address that it prints'

/** Jobs go to the server that sent this page. Files come and go by the browser's own means. */
export function browserHost(): Host {
  const socket = new WebSocket(`ws://${location.host}/jobs?token=${location.hash.slice(1)}`)
  const running = new Set<number>()
  const longFiles: { name: string; pieces: Blob[] }[] = []
  let report: (report: JobReport) => void = () => {}
  socket.binaryType = 'arraybuffer'
  const isSettled = new Promise((settle) => (socket.onopen = socket.onerror = settle))
  const launchFiles = new Promise<Opening[]>((deliver) => {
    socket.onmessage = ({ data }) => {
      const message = decode(data) as ServerMessage
      if (message.type === 'files') return deliver(message.files)
      if (message.type === 'end') running.delete(message.id)
      report(message)
    }
  })
  function failAll(): void {
    for (const id of running)
      report({ type: 'end', id, outcome: { state: 'failed', fault: { message: LOST } } })
    running.clear()
  }
  socket.onclose = failAll
  // A new start of the server has a new token, and a browser does not reload for that by itself.
  window.addEventListener('hashchange', () => location.reload())

  return {
    async sendJobCommand(command) {
      if (command.type === 'start') running.add(command.id)
      await isSettled
      if (socket.readyState === WebSocket.OPEN) socket.send(encode(command, { ignoreUndefined: true }))
      else failAll()
    },
    onJobReport: (listener) => (report = listener),
    onFiles: (listener) => void launchFiles.then(listener),
    chooseFiles: async () => readAll(await pick({ multiple: true })),
    chooseFolder: async () =>
      readAll((await pick({ webkitdirectory: true })).filter(({ name }) => holdsCircuit(name))),
    readDropped: readAll,
    save: async ({ name, content }) => download(name, [content as BlobPart]),
    beginFile: async (name) => ({ id: longFiles.push({ name, pieces: [] }) - 1 }),
    // A browser keeps a blob outside the page's memory, and moves it to the disk when there are many.
    appendToFile: async (id, text) => void longFiles[id].pieces.push(new Blob([text])),
    async endFile(id, isKept) {
      const pieces = longFiles[id].pieces.splice(0)
      return isKept ? download(longFiles[id].name, pieces) : undefined
    },
    ...browserSessions(),
  }
}

function download(name: string, pieces: BlobPart[]): Saved {
  const href = URL.createObjectURL(new Blob(pieces))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  return { name }
}

function pick(options: { multiple: true } | { webkitdirectory: true }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, options)
  return new Promise((done) => {
    input.onchange = input.oncancel = () => done([...(input.files ?? [])])
    input.click()
  })
}

/** A browser sees no folders, so a file's neighbours are those that were chosen along with it. */
function readAll(files: File[]): Promise<Opening[]> {
  const pathOf = (file: File): string => file.webkitRelativePath.replace(/^[^/]*\//, '') || file.name
  async function read(file: File, name: string): Promise<SourceFile> {
    if (file.size > MAX_FILE_BYTES)
      throw new Error(`is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`)
    return { name, content: new Uint8Array(await file.arrayBuffer()) }
  }
  async function open(file: File): Promise<Opening> {
    const folder = pathOf(file).slice(0, -file.name.length)
    const below = files
      .map(pathOf)
      .flatMap((path) => (path.startsWith(folder) ? path.slice(folder.length) : []))
    const readBeside = async (path: string): Promise<SourceFile | undefined> => {
      // Files that were chosen one by one come without their folders.
      const wanted = file.webkitRelativePath ? resolveReference(pathOf(file), path) : baseName(path)
      const neighbour = files.find((other) => other !== file && pathOf(other) === wanted)
      return neighbour && read(neighbour, path)
    }
    const source = await read(file, pathOf(file))
    return {
      ...source,
      neighbours: await gatherNeighbours(source, readBeside, async () => below),
    }
  }
  return Promise.all(
    files.map((file) => open(file).catch((error) => ({ fault: { ...toFault(error), file: pathOf(file) } }))),
  )
}
