import {
  type DirectiveNode,
  type GraphQLSchema,
  getOperationAST,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
  parse,
  visit,
} from "graphql";
import { LRUCache } from "lru-cache";
import { andThen, type Maybe } from "../service/data/snapshot.ts";
import type { ErrorFormatter } from "./apollo.ts";
import type { Context } from "./context.ts";
import { Execution, type Operation, type Plan, planOf, type Variables } from "./plan.ts";

/** The parameters of a request, as yet unchecked. */
export type Asked = Record<string, unknown>;

// A short query can plan many fields by way of its fragments.
const MOST_QUERIES = 100;

const isObject = (value: unknown): value is Record<string, unknown> | null =>
  typeof value === "object" && !Array.isArray(value);

/** An operation that Apollo has validated. */
class Prepared {
  private readonly operation: OperationDefinitionNode;
  private readonly fragments: Operation["fragments"] = Object.create(null);
  /** The names of the variables that `@skip` and `@include` read. */
  private readonly conditions: string[] = [];
  private latest: { conditions: Variables; plan: Plan } | null = null;

  constructor(
    private readonly schema: GraphQLSchema,
    query: string,
    operationName: string | null,
  ) {
    const document = parse(query);
    this.operation = getOperationAST(document, operationName) as OperationDefinitionNode;
    for (const each of document.definitions)
      if (each.kind === Kind.FRAGMENT_DEFINITION) this.fragments[each.name.value] = each;
    visit(document, {
      Directive: ({ arguments: given = [] }: DirectiveNode): void => {
        for (const { value } of given)
          if (value.kind === Kind.VARIABLE) this.conditions.push(value.name.value);
      },
    });
  }

  /** Null if they are wrong. */
  variablesOf(given: Variables): Variables | null {
    const definitions = this.operation.variableDefinitions ?? [];
    const { coerced } = getVariableValues(this.schema, definitions, given, { maxErrors: 1 });
    return coerced && this.conditions.every((name) => coerced[name] !== null) ? coerced : null;
  }

  planFor(variables: Variables): Plan {
    const { schema, operation, fragments, latest } = this;
    if (latest && this.conditions.every((name) => latest.conditions[name] === variables[name]))
      return latest.plan;
    const conditions = Object.fromEntries(this.conditions.map((name) => [name, variables[name]]));
    this.latest = { conditions, plan: planOf({ schema, operation, fragments, conditions }) };
    return this.latest.plan;
  }
}

interface Proven {
  operationName: unknown;
  /** The type that Apollo gave its reply, by the Accept header. */
  types: Map<string | undefined, string>;
  prepared?: Prepared;
}

const MOST_TYPES = 8;

/**
 * Queries that Apollo has validated and answered. With other variables they are executed directly, from a plan.
 * A request that cannot begin to run is still Apollo's to refuse.
 */
export class ProvenQueries {
  private readonly queries = new LRUCache<string, Proven>({
    max: MOST_QUERIES,
    maxSize: 500_000,
    sizeCalculation: (_, query) => query.length + 1,
  });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly formatError: ErrorFormatter,
  ) {}

  add({ query, operationName = null }: Asked, accept: string | undefined, type: string): void {
    if (typeof query !== "string") return;
    const known = this.queries.get(query);
    if (known && known.operationName === operationName && known.types.size < MOST_TYPES)
      known.types.set(accept, type);
    else this.queries.set(query, { operationName, types: new Map([[accept, type]]) });
  }

  /** Null when the request must go to Apollo. No resolver has run then. */
  answer(
    asked: Asked,
    accept: string | undefined,
    context: Context,
  ): Maybe<{ type: string; body: string }> | null {
    const { query, variables = null, operationName = null, extensions = null } = asked;
    if (typeof query !== "string" || !isObject(variables)) return null;
    // Apollo Client names itself in an extension.
    if (!isObject(extensions) || extensions?.persistedQuery) return null;
    const proven = this.queries.get(query);
    const type = proven?.types.get(accept);
    if (!proven || !type || proven.operationName !== operationName) return null;
    proven.prepared ??= new Prepared(this.schema, query, operationName as string | null);
    const coerced = proven.prepared.variablesOf(variables ?? {});
    if (!coerced) return null;
    const execution = new Execution(coerced, context);
    return andThen(proven.prepared.planFor(coerced)(execution), (data) => ({
      type,
      body: `{${this.errorsOf(execution)}"data":${data}}\n`,
    }));
  }

  private errorsOf({ errors }: Execution): string {
    if (errors.size === 0) return "";
    const formatted = [...errors.values()].map((error) => this.formatError(error.toJSON(), error));
    return `"errors":${JSON.stringify(formatted)},`;
  }
}
