import type { ELK } from 'elkjs/lib/elk-api'

/** ELK in a worker of its own. It is large, so it is loaded only when something has to be laid out. */
export async function startElk(): Promise<ELK> {
  const [{ default: Elk }, { default: ElkWorker }] = await Promise.all([
    import('elkjs/lib/elk-api'),
    import('elkjs/lib/elk-worker.min.js?worker'),
  ])
  return new Elk({ workerFactory: () => new ElkWorker() })
}
