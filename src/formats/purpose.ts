/** What a file is read for, where that is more than one solution. Some of its lines bear only on these. */
export type Purpose = 'count' | 'list'
