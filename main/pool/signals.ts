const STOP = 0
const UNREAD_UPDATES = 1

/** A job waits once this many of its updates are unread, so a slow reader cannot fill memory. */
const MAX_UNREAD_UPDATES = 4

/** The memory that a job shares with its pool. It works while the worker is too busy for messages. */
export class Signals {
  private readonly cells: Int32Array

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(8)) {
    this.cells = new Int32Array(buffer)
  }

  get stopped(): boolean {
    return Atomics.load(this.cells, STOP) === 1
  }

  stop(): void {
    Atomics.store(this.cells, STOP, 1)
  }

  updateRead(): void {
    Atomics.sub(this.cells, UNREAD_UPDATES, 1)
    Atomics.notify(this.cells, UNREAD_UPDATES)
  }

  /** Counts an update as sent, and blocks the worker while the reader is behind. */
  updateSent(shouldStop: () => boolean): void {
    let unread = Atomics.add(this.cells, UNREAD_UPDATES, 1) + 1
    while (unread >= MAX_UNREAD_UPDATES && !shouldStop()) {
      Atomics.wait(this.cells, UNREAD_UPDATES, unread, 20)
      unread = Atomics.load(this.cells, UNREAD_UPDATES)
    }
  }
}
