import type { FastifyReply, FastifyRequest } from "fastify";
import type { Concept, Scheme } from "../../../core/concept.ts";
import { jsonInSteps } from "../../../service/json-in-steps.ts";
import { conceptWithUri } from "../../../service/skosmos/document.ts";
import { MOST_LISTED } from "../../../service/skosmos/hierarchy.ts";
import type { Asking, Json } from "../../../service/skosmos/vocabulary.ts";
import { Task } from "../../../service/task.ts";
import { sendText } from "../../negotiate.ts";
import { badRequest, notFound, parameter, type Site, stopWith, wholeParameter } from "../../site.ts";

// The items before a page are found again.
const LAST_OFFSET = 10_000;
const LONGEST_TEXT = 500;
const LONGEST_SHOWN = 200;

/** One request to the API: its parameters, and the way to answer it. */
export class Call {
  readonly asking: Asking;

  constructor(
    { database: { snapshot }, uris }: Site,
    readonly request: FastifyRequest<{ Params: { vocabulary?: string; letter?: string } }>,
    readonly reply: FastifyReply,
  ) {
    const language = this.language("labellang") ?? this.language("clang") ?? this.language("lang") ?? "en";
    this.asking = { snapshot, uris, language, task: stopWith(reply, new Task()) };
  }

  text(name: string): string | null {
    return parameter(this.request.query, name)?.trim() || null;
  }

  required(name: string): string {
    const text = this.text(name);
    if (text === null) throw badRequest(`The parameter \`${name}\` is missing.`);
    return text;
  }

  /** A text to search for. */
  short(name: string): string {
    const text = this.required(name);
    if (text.length > LONGEST_TEXT)
      throw badRequest(`\`${name}\` may have at most ${LONGEST_TEXT} characters.`);
    return text;
  }

  words(name: string): string[] {
    return [...new Set(this.text(name)?.split(/\s+/))];
  }

  flag(name: string, otherwise: boolean): boolean {
    const text = this.text(name);
    if (text !== null && !/^(true|false|1|0|yes|no|on|off)$/i.test(text))
      throw badRequest(`\`${name}\` must be true or false.`);
    return text === null ? otherwise : /^(true|1|yes|on)$/i.test(text);
  }

  language(name: string): string | null {
    const tag = this.text(name)?.replaceAll("_", "-") ?? null;
    if (tag !== null && !/^[a-z]{1,8}(-[a-z\d]{1,8}){0,8}$/i.test(tag))
      throw badRequest(`\`${name}\` must be one language tag, such as en or pt-BR.`);
    return tag;
  }

  schemeNamed(id: string): Scheme {
    const { snapshot } = this.asking;
    const scheme = snapshot.scheme(id.toLowerCase());
    if (scheme) return scheme;
    const ids = snapshot.schemes.map((each) => each.id).join(", ");
    throw notFound(`There is no vocabulary "${id.slice(0, LONGEST_SHOWN)}". The vocabularies are ${ids}.`);
  }

  /** The vocabulary in the address. Null for a method that serves them all. */
  get scheme(): Scheme | null {
    const { vocabulary } = this.request.params;
    return vocabulary === undefined ? null : this.schemeNamed(vocabulary);
  }

  /** The concept whose URI a parameter gives. It must be in the vocabulary of the address. */
  async concept(name = "uri"): Promise<Concept> {
    const [{ scheme }, uri] = [this, this.required(name)];
    const concept = await conceptWithUri(this.asking, uri);
    if (concept && (!scheme || concept.scheme === scheme.id)) return concept;
    const shown = `<${uri.slice(0, LONGEST_SHOWN)}>`;
    throw notFound(
      concept
        ? `The concept ${shown} is in ${concept.scheme}, not in ${scheme?.id}.`
        : `There is no concept ${shown}.`,
    );
  }

  /** The part of a list that is asked for. If more follows, a Link header says where. */
  async page<T>(
    read: (offset: number, limit: number) => Promise<T[]>,
    { name = "limit", usual = MOST_LISTED } = {},
  ): Promise<T[]> {
    const { query, url } = this.request;
    const [offset, asked] = [wholeParameter(query, "offset") ?? 0, wholeParameter(query, name) || usual];
    if (offset > LAST_OFFSET)
      throw badRequest(
        `\`offset\` may be at most ${LAST_OFFSET}. To read a whole vocabulary, take its \`data\`.`,
      );
    const limit = Math.min(asked, MOST_LISTED);
    const found = await read(offset, limit + 1);
    if (found.length <= limit) return found;
    // A client that asked for more would take a short page for the last.
    if (asked > limit)
      throw badRequest(`\`${name}\` may be at most ${MOST_LISTED}. Use \`offset\` for the rest.`);
    const next = new URL(this.asking.uris.base + url);
    next.searchParams.set("offset", String(offset + limit));
    this.reply.header("link", `<${next.href}>; rel="next"`);
    return found.slice(0, limit);
  }

  /** As JSON, or as a call of the function that a JSONP client names. */
  async send(body: Json, type?: string): Promise<FastifyReply> {
    const { request, reply } = this;
    const callback = this.text("callback");
    if (callback !== null && !/^[A-Za-z_$][\w$.]{0,199}$/.test(callback))
      throw badRequest("`callback` must be the name of a function.");
    const json = await this.asking.task.run(jsonInSteps(body));
    reply.header("vary", "Accept").header("x-content-type-options", "nosniff");
    if (callback) return sendText(request, reply, "application/javascript", `/**/${callback}(${json});`);
    const linked = request.headers.accept?.startsWith("application/ld+json");
    return sendText(request, reply, type ?? (linked ? "application/ld+json" : "application/json"), json);
  }
}
