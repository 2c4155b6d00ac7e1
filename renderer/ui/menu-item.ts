export interface MenuItem {
  label: string
  /** Shown beside it, such as its keys. */
  detail?: string
  run(): unknown
}
