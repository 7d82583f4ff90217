import { isUtf8 } from "node:buffer";
import { UserError } from "../../core/problem.ts";
import { binaryKind } from "./binary.ts";
import { peek, type Source } from "./source.ts";

export interface TextOptions {
  /** A WHATWG label such as `windows-1250`. Detected when absent. */
  encoding?: string;
  /** The code is for a caller that reports problems. Without one, the warning is about the encoding. */
  warn: (message: string, code?: string) => void;
}

const LONGEST_LINE = 50_000_000;

function encodingOf(head: Buffer): string | null {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows in the zero bytes of Latin text.
  const zeros = (first: number): number =>
    head.subarray(0, 200).filter((byte, index) => byte === 0 && index % 2 === first).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 4 < Math.min(head.length, 200) || Math.min(even, odd) * 8 > Math.max(even, odd))
    return null;
  return odd > even ? "utf-16le" : even > 0 ? "utf-16be" : null;
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new UserError(
      `"${encoding}" is not an encoding that we know. Try utf-8, utf-16le or windows-1252.`,
    );
  }
}

/** UTF-8, but Windows-1252 for any line that is not, which is how Excel saves CSV in the West. */
async function* utf8OrLegacy(
  name: string,
  bytes: AsyncIterable<Buffer>,
  warn: TextOptions["warn"],
): AsyncGenerator<string> {
  let lines = 0;
  let warned = false;
  const legacy = new TextDecoder("windows-1252");
  const decodeLine = (line: Buffer): string => {
    lines++;
    if (isUtf8(line)) return line.toString();
    if (!warned)
      warn(`${name}, line ${lines}: not UTF-8, so read as Windows-1252. If that is wrong, give --encoding.`);
    warned = true;
    // Without `stream`, some versions of Node take this encoding for Latin-1.
    return legacy.decode(line, { stream: true });
  };
  const decode = (block: Buffer): string => {
    if (!isUtf8(block))
      return block
        .toString("latin1")
        .split(/(?<=\n)/)
        .map((line) => decodeLine(Buffer.from(line, "latin1")))
        .join("");
    for (let at = block.indexOf(10); at >= 0 && !warned; at = block.indexOf(10, at + 1)) lines++;
    return block.toString();
  };
  let pending: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes) {
    // An ASCII byte is never part of a longer character, so a very long line can be cut at one.
    const end = Math.max(chunk.lastIndexOf(10), chunk.lastIndexOf(13)) + 1 || chunk.lastIndexOf(32) + 1;
    if (end > 0) yield decode(Buffer.concat([...pending, chunk.subarray(0, end)]));
    pending = end > 0 ? [chunk.subarray(end)] : [...pending, chunk];
    size = end > 0 ? chunk.length - end : size + chunk.length;
    if (size > LONGEST_LINE)
      throw new UserError(`${name}, line ${lines + 1}: the line never ends. Is it a text file?`);
  }
  yield decode(Buffer.concat(pending));
}

async function* decoded(bytes: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = decoderFor(encoding);
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** The text of a file in pieces, whatever its encoding, with no byte-order mark and `\n` for every line end. */
export async function* readText(
  { name, bytes }: Source,
  { encoding, warn }: TextOptions,
): AsyncGenerator<string> {
  const [head, whole] = await peek(bytes, 5);
  const kind = binaryKind(head);
  if (kind) throw new UserError(`${name} ${kind}`);
  const known = encoding ?? encodingOf(head);
  if (!known && head.subarray(0, 200).includes(0)) throw new UserError(`${name} is not a text file.`);
  let afterReturn = false;
  for await (const piece of known ? decoded(whole, known) : utf8OrLegacy(name, whole, warn)) {
    if (piece === "") continue;
    const text: string = afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    afterReturn = piece.endsWith("\r");
    // Files joined together have a byte-order mark at each seam, and DOS ends one with Ctrl-Z.
    yield text.replace(/\r\n?/g, "\n").replaceAll("\uFEFF", "").replaceAll("\u001A", "");
  }
}

/** Lines in batches, without their ends. */
export async function* readLines(text: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = "";
  for await (const piece of text) {
    const lines = piece.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    if (lines.length > 0) yield lines;
  }
  if (rest !== "") yield [rest];
}

/** At least the first lines of a text, and the text whole. */
export async function peekText(
  text: AsyncGenerator<string>,
  length = 20_000,
): Promise<[string, AsyncGenerator<string>]> {
  let head = "";
  while (head.length < length) {
    const { done, value } = await text.next();
    if (done) break;
    head += value;
  }
  async function* whole(): AsyncGenerator<string> {
    yield head;
    yield* text;
  }
  return [head, whole()];
}
