// The problem solved must be the problem meant. So a reader enters what it finds in a file (parts,
// attributes, columns, rows, header lines) in a ledger, and settles each entry in one of three ways.
// An entry that it forgets refuses the file, where it would otherwise have vanished.
import { InputError, type Place, type Warn } from '../fault'

/** How a message refers to an item. */
export interface Mention extends Place {
  /** As it opens a sentence: `the column "Notes"`. */
  name: string
}

export class Ledger<Item> {
  private readonly open: Set<Item>

  constructor(
    items: Iterable<Item>,
    private readonly mention: (item: Item) => Mention,
    private readonly warn: Warn,
  ) {
    this.open = new Set(items)
  }

  /** The items that have not been settled yet, in the order of the file. */
  get unsettled(): Item[] {
    return [...this.open]
  }

  /** All that the item means is in the model. One that only sets the look means nothing, so it counts as used. */
  use(item: Item): Item {
    this.open.delete(item)
    return item
  }

  /** The model goes without it, and the user is told. `why` follows "… is left out: ". */
  leaveOut(item: Item, why: string): void {
    const { name, ...place } = this.mention(this.use(item))
    this.warn({ ...place, message: `${name} is left out: ${why}` })
  }

  /** `complaint` follows the item's name: "is not supported". */
  refuse(item: Item, complaint: string): never {
    const { name, ...place } = this.mention(item)
    throw new InputError(`${name} ${complaint}`, place)
  }
}

/** Runs `read` with a ledger of the items, and refuses the first one that it leaves unsettled. */
export function accountFor<Item, Model>(
  items: Iterable<Item>,
  mention: (item: Item) => Mention,
  warn: Warn,
  read: (ledger: Ledger<Item>) => Model,
): Model {
  const ledger = new Ledger(items, mention, warn)
  const model = read(ledger)
  for (const item of ledger.unsettled) ledger.refuse(item, 'is not understood')
  return model
}
