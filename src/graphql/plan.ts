// Executes a valid query as graphql-js does, but looks up its fields and types only once, and writes the JSON
// as it goes. test/graphql/plan.test.ts holds the two to the same replies. The schema has no interface or union.
import {
  assertObjectType,
  defaultFieldResolver,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLError,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getArgumentValues,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  locatedError,
  type OperationDefinitionNode,
  responsePathAsArray,
} from "graphql";
import { collectFields, collectSubfields } from "graphql/execution/collectFields.js";
import { getFieldDef } from "graphql/execution/execute.js";
import type { Maybe } from "../service/data/snapshot.ts";

type Path = GraphQLResolveInfo["path"];
export type Variables = Record<string, unknown>;

export interface Operation {
  schema: GraphQLSchema;
  operation: OperationDefinitionNode;
  fragments: Record<string, FragmentDefinitionNode>;
  /** The variables that `@skip` and `@include` read. */
  conditions: Variables;
}

/** One execution of a plan. */
export class Execution {
  /** By the place that each has made null. */
  readonly errors = new Map<Path | undefined, GraphQLError>();

  constructor(
    readonly variables: Variables,
    readonly context: unknown,
  ) {}

  /** An error inside a place that is null already is left out. */
  nullAt(path: Path | undefined, error: GraphQLError): string {
    let outer = path;
    while (outer && !this.errors.has(outer)) outer = outer.prev;
    if (!this.errors.has(outer)) this.errors.set(path, error);
    return "null";
  }
}

/** Gives the JSON of `data`. */
export type Plan = (execution: Execution) => Maybe<string>;
type Writer<T = unknown, P = Path> = (value: T, path: P, execution: Execution) => Maybe<string>;

/** A text of which some parts may come later. */
class Json {
  private earlier: Maybe<string>[] | null = null;

  constructor(private text: string) {}

  add(lead: string, value: Maybe<string>): void {
    if (typeof value === "string") this.text += lead + value;
    else {
      this.earlier ??= [];
      this.earlier.push(this.text + lead, value);
      this.text = "";
    }
  }

  end(close: string): Maybe<string> {
    if (!this.earlier) return this.text + close;
    // `join` would copy a large reply at each level.
    return Promise.all(this.earlier).then((parts) => parts.reduce((a, b) => a + b) + this.text + close);
  }
}

function leafWriter(type: GraphQLLeafType): Writer {
  return (value) => JSON.stringify(type.serialize(value));
}

function listWriter(writeItem: Writer): Writer {
  return (items, prev, execution) => {
    const json = new Json("[");
    let key = 0;
    for (const item of items as Iterable<unknown>)
      json.add(key > 0 ? "," : "", writeItem(item, { prev, key: key++, typename: undefined }, execution));
    return json.end("]");
  };
}

function objectWriter(
  query: Operation,
  type: GraphQLObjectType,
  collect: () => Map<string, readonly FieldNode[]>,
): Writer<unknown, Path | undefined> {
  // Planned when first met, so that a large query is planned in its turns.
  let fields: { lead: string; write: Writer<unknown, Path | undefined> }[] | undefined;
  return (source, path, execution) => {
    fields ??= [...collect()].map(([key, nodes], index) => ({
      lead: `${index > 0 ? "," : ""}"${key}":`,
      write: fieldWriter(query, type, key, nodes),
    }));
    const json = new Json("{");
    for (const { lead, write } of fields) json.add(lead, write(source, path, execution));
    return json.end("}");
  };
}

/** It never throws: an error makes the place null, or else rejects, so that no sibling's promise is abandoned. */
function valueWriter(
  query: Operation,
  type: GraphQLOutputType,
  nodes: readonly FieldNode[],
  name: string,
): Writer {
  const { schema, fragments, conditions } = query;
  const [isRequired, inner] = [isNonNullType(type), getNullableType(type)];
  const write = isListType(inner)
    ? listWriter(valueWriter(query, inner.ofType, nodes, name))
    : isLeafType(inner)
      ? leafWriter(inner)
      : objectWriter(query, assertObjectType(inner), () =>
          collectSubfields(schema, fragments, conditions, assertObjectType(inner), nodes),
        );
  const fail: Writer = (fault, path, execution) => {
    const error = locatedError(fault, nodes, responsePathAsArray(path));
    return isRequired ? Promise.reject(error) : execution.nullAt(path, error);
  };
  const complete: Writer = (value, path, execution) => {
    if (value === null || value === undefined) {
      if (isRequired) throw new Error(`Cannot return null for non-nullable field ${name}.`);
      return "null";
    }
    if (value instanceof Error) throw value;
    return write(value, path, execution);
  };
  return (value, path, execution) => {
    try {
      const json =
        value instanceof Promise
          ? value.then((resolved) => complete(resolved, path, execution))
          : complete(value, path, execution);
      return typeof json === "string" ? json : json.catch((fault) => fail(fault, path, execution));
    } catch (fault) {
      return fail(fault, path, execution);
    }
  };
}

function fieldWriter(
  query: Operation,
  parentType: GraphQLObjectType,
  key: string,
  fieldNodes: readonly FieldNode[],
): Writer<unknown, Path | undefined> {
  const { schema, operation, fragments } = query;
  const node = fieldNodes[0] as FieldNode;
  const field = getFieldDef(schema, parentType, node) as GraphQLField<unknown, unknown>;
  const { name: fieldName, type: returnType, resolve = defaultFieldResolver } = field;
  const write = valueWriter(query, returnType, fieldNodes, `${parentType.name}.${fieldName}`);
  const defaults = node.arguments?.length ? null : getArgumentValues(field, node);
  return (source, prev, execution) => {
    const { variables: variableValues, context } = execution;
    const path = { prev, key, typename: parentType.name };
    const info: GraphQLResolveInfo = {
      fieldName,
      fieldNodes,
      returnType,
      parentType,
      path,
      schema,
      fragments,
      rootValue: undefined,
      operation,
      variableValues,
    };
    let value: unknown;
    try {
      value = resolve(source, defaults ?? getArgumentValues(field, node, variableValues), context, info);
    } catch (fault) {
      value = Promise.reject(fault);
    }
    return write(value, path, execution);
  };
}

export function planOf(query: Operation): Plan {
  const { schema, operation, fragments, conditions } = query;
  const root = assertObjectType(schema.getQueryType());
  const write = objectWriter(query, root, () =>
    collectFields(schema, fragments, conditions, root, operation.selectionSet),
  );
  return (execution) => {
    const json = write(undefined, undefined, execution);
    return typeof json === "string" ? json : json.catch((error) => execution.nullAt(undefined, error));
  };
}
