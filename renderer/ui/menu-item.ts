export interface MenuItem {
  label: string
  /** Shown beside it, such as its keys. */
  detail?: string
  /** A line under it in a searchable list, which is searched too. */
  example?: string
  /** Other words that find it there. */
  keywords?: string
  /** The heading above it. Items of one topic stand together. */
  topic?: string
  run(): unknown
}
