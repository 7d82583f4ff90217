// The part of a migration that SQL cannot do: folding the stored labels and notations again.
import { indexKey, indexWords } from "../../core/text/index-keys.ts";
import type { Session } from "./connection.ts";

const REQUEST = "FROM source WHERE name = 'stale keys'";
// The keys of any other text are as they were.
const AFFECTED = "text ~ '[^ -~]|[+#]'";
const PAGE = 2000;

async function renew(session: Session, table: "label" | "notation"): Promise<void> {
  const [columns, values] =
    table === "label" ? ["search_key, words", "new_key, new_words::tsvector"] : ["search_key", "new_key"];
  await session.run(
    `DECLARE stale NO SCROLL CURSOR FOR SELECT scheme, key, position, text FROM ${table} WHERE ${AFFECTED}`,
  );
  for (;;) {
    const rows = await session.query<{ text: string }>(`FETCH ${PAGE} FROM stale`);
    if (rows.length === 0) return session.run("CLOSE stale");
    const renewed = rows.map(({ text, ...row }) => ({
      ...row,
      new_key: indexKey(text),
      new_words: indexWords(text).join(" "),
    }));
    await session.query(
      `UPDATE ${table} t SET (${columns}) = ROW(${values})
      FROM json_to_recordset($1::text::json) AS r (scheme text, key text, position int, new_key text, new_words text)
      WHERE (t.scheme, t.key, t.position) = (r.scheme, r.key, r.position) AND (${columns}) <> (${values})`,
      [JSON.stringify(renewed)],
    );
  }
}

/** Does nothing unless a migration has asked for it. */
export async function renewStaleKeys(session: Session): Promise<void> {
  if ((await session.query(`SELECT name ${REQUEST}`)).length === 0) return;
  await renew(session, "label");
  await renew(session, "notation");
  await session.run(`DELETE ${REQUEST}`);
}
