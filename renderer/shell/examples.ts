import catalogue from '@examples/catalogue.json'
import { baseName, type SourceFile } from '@engine/window/files'
import { kindFor, kinds, type KindName } from './kinds'
import { Tab } from './tab'
import { useWorkspace } from './workspace'

const contents = import.meta.glob<string>('../../examples/*/*', { query: '?raw', import: 'default' })

export interface Example {
  path: string
  title: string
  summary: string
  kind: KindName
}

export const examples: Example[] = catalogue.map(({ path, title, summary }) => ({
  path,
  title,
  summary,
  kind: kindFor(path) ?? 'logic',
}))

export async function readExample({ path }: Example): Promise<SourceFile> {
  return { name: baseName(path), content: await contents[`../../examples/${path}`]() }
}

export async function openExample(example: Example): Promise<void> {
  const file = await readExample(example)
  useWorkspace().add(new Tab(example.kind, file.name, kinds[example.kind].read(file)))
}
