// A concept's key is the last segment of its URI, with a digest where that is taken or unusable.
// A URI keeps the key that an earlier import gave it.
import { createHash } from "node:crypto";
import { NumberList, TextMap, TextSet } from "../compact.ts";

const DEWEY_EDITION = /^(http:\/\/dewey\.info\/class\/.+)\/e\d+\/$/;
const LONGEST_KEY = 100;

function localName(uri: string): string {
  // The URIs of Dewey's classes all end in their edition.
  const name = /(?<![^/#:])[^/#:]*(?=\/?$)/.exec(uri.replace(DEWEY_EDITION, "$1"))?.[0] ?? "";
  try {
    return decodeURIComponent(name).replace(/\p{Cc}/gu, "");
  } catch {
    return name.replace(/\p{Cc}/gu, "");
  }
}

function withDigest(uri: string): string {
  const name = localName(uri).slice(0, LONGEST_KEY).toWellFormed();
  return `${name}-${createHash("sha1").update(uri).digest("hex").slice(0, 10)}`;
}

export class Keys {
  private readonly uris = new TextSet();
  private readonly keys = new TextSet();
  private readonly keyOfUri = new NumberList();
  private readonly uriOfKey = new NumberList();
  /** The earlier keys of URIs that have not been added. */
  private readonly spare = new TextMap();

  get size(): number {
    return this.uris.size;
  }

  /** It has no key until `assign` is called. */
  add(uri: string): void {
    this.uris.add(uri);
  }

  has(uri: string): boolean {
    return this.uris.has(uri);
  }

  get(uri: string): string | undefined {
    const number = this.keyOfUri.get(this.uris.numberOf(uri));
    return number ? this.keys.textOf(number) : undefined;
  }

  uriOf(key: string): string {
    return this.uris.textOf(this.uriOfKey.get(this.keys.numberOf(key)));
  }

  /** An earlier import gave the URI this key, so no other may have it. */
  keep(uri: string, key: string): void {
    const number = this.uris.numberOf(uri);
    if (number) this.link(number, key);
    else {
      this.keys.add(key);
      this.spare.set(uri, key);
    }
  }

  /** Gives a key to each URI that lacks one. Of two with one name, the first by the alphabet gets it plain. */
  assign(): void {
    const fixed = this.keys.size;
    for (let number = 1; number <= this.uris.size; number++) {
      if (this.keyOfUri.get(number)) continue;
      const uri = this.uris.textOf(number);
      const [earlier, name] = [this.spare.get(uri), localName(uri)];
      const taken = this.keys.numberOf(name);
      const rival = taken > fixed ? this.uriOfKey.get(taken) : 0;
      if (earlier !== undefined) this.link(number, earlier);
      else if (/^\.*$/.test(name) || name.length > LONGEST_KEY) this.link(number, withDigest(uri));
      else if (!taken) this.link(number, name);
      else if (rival && uri < this.uris.textOf(rival) && localName(this.uris.textOf(rival)) === name) {
        this.link(rival, withDigest(this.uris.textOf(rival)));
        this.link(number, name);
      } else this.link(number, withDigest(uri));
    }
  }

  private link(uri: number, key: string): void {
    const number = this.keys.add(key);
    this.keyOfUri.set(uri, number);
    this.uriOfKey.set(number, uri);
  }
}
