/** The id under which a clash blames the cells that may not change. The key of each case has the cell's `place`. */
export const HELD = 'held:'
