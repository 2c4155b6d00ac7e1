export const jobs = {}

export const problemReaders = {}
