import { type DocumentNode, execute, type GraphQLSchema, parse } from "graphql";
import { LRUCache } from "lru-cache";
import type { Context } from "./context.ts";

/** The body of a POST, with its Accept header. */
export type Posted = Record<string, unknown>;

/**
 * Queries that Apollo has validated and answered. With other variables they are executed directly,
 * which saves a quarter of a request. Anything unusual, and every error, is still Apollo's.
 */
export class ProvenQueries {
  private readonly queries = new LRUCache<string, { document: DocumentNode; accept: unknown; type: string }>({
    maxSize: 500_000,
    sizeCalculation: (_, query) => query.length + 200,
  });

  constructor(private readonly schema: GraphQLSchema) {}

  add({ query, accept }: Posted, type: string): void {
    if (typeof query === "string")
      this.queries.set(query, { document: parse(query, { noLocation: true }), accept, type });
  }

  /** Null when the request must go to Apollo. */
  async answer(posted: Posted, context: Context): Promise<{ type: string; body: string } | null> {
    const { query, accept, variables = null, operationName = null, extensions = null } = posted;
    const proven = typeof query === "string" && this.queries.get(query);
    if (!proven || proven.accept !== accept || extensions !== null) return null;
    if (typeof variables !== "object" || Array.isArray(variables)) return null;
    if (operationName !== null && typeof operationName !== "string") return null;
    const { data, errors } = await execute({
      schema: this.schema,
      document: proven.document,
      variableValues: variables as Record<string, unknown> | null,
      operationName,
      contextValue: context,
    });
    return errors ? null : { type: proven.type, body: `${JSON.stringify({ data })}\n` };
  }
}
