import type { FastifyReply } from "fastify";
import { FORMATS, type Format, serialize } from "../../../formats/rdf/formats.ts";
import { conceptData, schemeData } from "../../../service/skosmos/document.ts";
import { skosmosJsonLd } from "../../../service/skosmos/json-ld.ts";
import { negotiate, sendText } from "../../negotiate.ts";
import { HttpError } from "../../site.ts";
import type { Call } from "./call.ts";

// A client that states no preference gets RDF/XML from Skosmos.
const OFFERED: readonly Format[] = FORMATS.toSorted(
  (a, b) => Number(b.suffix === "rdf") - Number(a.suffix === "rdf"),
).flatMap((format) =>
  format.suffix === "jsonld" ? [format, { ...format, type: "application/json" }] : format,
);

function formatOf(call: Call): Format {
  // A plus sign that was not escaped arrives as a space.
  const named =
    call.text("format")?.replaceAll(" ", "+").toLowerCase() ?? (call.text("callback") && "application/json");
  if (!named) {
    const chosen = negotiate(call.request, call.reply, OFFERED);
    const isPlain = chosen.suffix === "jsonld" && !call.request.headers.accept?.includes(chosen.type);
    return isPlain ? { ...chosen, type: "application/json" } : chosen;
  }
  const format = OFFERED.find(({ type }) => type === named);
  if (format) return format;
  throw new HttpError(
    406,
    "NOT_ACCEPTABLE",
    `\`format\` may be ${OFFERED.map(({ type }) => type).join(", ")}.`,
  );
}

/** One concept or scheme as RDF. With no `uri`, the vocabulary's dump. */
export async function data(call: Call): Promise<FastifyReply> {
  const { asking, scheme, request, reply } = call;
  const { snapshot, uris } = asking;
  const format = formatOf(call);
  if (scheme && !call.text("uri"))
    return reply.redirect(`${uris.base}/dumps/${scheme.id}.${format.suffix}`, 302);
  const named = (scheme ? [scheme] : snapshot.schemes).find((each) => uris.scheme(each) === call.text("uri"));
  const quads = named ? await schemeData(asking, named) : await conceptData(asking, await call.concept());
  return format.suffix === "jsonld"
    ? call.send(skosmosJsonLd(quads), format.type)
    : sendText(request, reply, format.type, serialize(quads, format, uris));
}
