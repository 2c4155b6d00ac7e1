/**
 * Deals rows or columns out to pages, as lists of their positions. Those that are joined to the one before them stay
 * on its page, unless together they are too large for any.
 */
export function paginate(
  sizes: readonly number[],
  room: number,
  isJoined: (at: number) => unknown,
): number[][] {
  const blocks: number[][] = []
  for (const at of sizes.keys())
    if (at > 0 && isJoined(at)) blocks[blocks.length - 1].push(at)
    else blocks.push([at])
  const sizeOf = (block: number[]): number => block.reduce((sum, at) => sum + sizes[at], 0)
  const pages: number[][] = [[]]
  let used = 0
  for (const block of blocks.flatMap((whole) =>
    sizeOf(whole) <= room ? [whole] : whole.map((at) => [at]),
  )) {
    if (used > 0 && used + sizeOf(block) > room) {
      pages.push([])
      used = 0
    }
    pages[pages.length - 1].push(...block)
    used += sizeOf(block)
  }
  return pages
}
