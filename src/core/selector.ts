export interface Selectable {
  table: string | null;
  mark: string;
  facet: string;
  tags: ReadonlySet<string>;
}

/** Tests whether an add instruction applies to a class. */
export interface Selector {
  /** Pass `mark` if an alternative has changed the class's notation. */
  (candidate: Selectable, mark?: string): boolean;
  /** Whatever it selects matches one of these words. Without them, it could select anything. */
  readonly within?: readonly string[];
}
type Test = (candidate: Selectable, mark: string) => boolean;

/** The marks that a word accepts follow one another in order, from `first`. */
interface MarkRange {
  table: string | null;
  first: string;
  accepts: (mark: string) => boolean;
}

export function rangeOf(atom: string): MarkRange {
  const colon = atom.indexOf(":");
  const table = colon < 0 ? null : atom.slice(0, colon);
  const range = atom.slice(colon + 1);
  const stem = range.slice(0, -1);
  if (range.endsWith("*")) return { table, first: stem, accepts: (mark) => mark.startsWith(stem) };
  const [first = "", last] = range.split("/");
  if (last === undefined) return { table, first, accepts: (mark) => mark === first };
  return { table, first, accepts: (mark) => mark >= first && (mark <= last || mark.startsWith(last)) };
}

function testOf(atom: string): Test {
  if (atom.startsWith("#")) {
    const word = atom.slice(1);
    return (candidate) => candidate.facet === word || candidate.tags.has(word);
  }
  const { table, accepts } = rangeOf(atom);
  return (candidate, mark) => candidate.table === table && accepts(mark);
}

/** In plain loops, since a start tries each instruction on each class. */
function passesAny(items: readonly Test[][], candidate: Selectable, mark: string): boolean {
  for (let item = 0; item < items.length; item++) {
    const tests = items[item] as Test[];
    let passed = 0;
    while (tests[passed]?.(candidate, mark)) passed++;
    if (passed === tests.length) return true;
  }
  return false;
}

/**
 * Items are separated by `;`, and `!` excludes one. An item is all of its words: a mark (`WK`),
 * a stem (`WK*`), a range (`WC/WT`), any of those in a table (`C4:*`), a `#tag` or a `#FACET`.
 */
export function readSelector(text: string): Selector {
  const items = text.split(";").map((item) => item.trim());
  const allOf = (item: string): Test[] => item.replace(/^!/, "").split(" ").map(testOf);
  const wanted = items.filter((item) => !item.startsWith("!"));
  const included = wanted.map(allOf);
  const excluded = items.filter((item) => item.startsWith("!")).map(allOf);
  const selects: Selector = (candidate, mark = candidate.mark) =>
    (included.length === 0 || passesAny(included, candidate, mark)) && !passesAny(excluded, candidate, mark);
  if (wanted.length === 0) return selects;
  return Object.assign(selects, { within: wanted.map((item) => item.split(" ", 1)[0] ?? "") });
}
