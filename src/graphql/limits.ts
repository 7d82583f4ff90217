import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  parse,
  type SelectionSetNode,
} from "graphql";
import { LRUCache } from "lru-cache";
import { badInput, LARGEST_BATCH } from "./paging.ts";

// The standard introspection query is 15 deep.
const MOST = { depth: 16, aliases: 100, fields: 1000 };
const MOST_TOKENS = 10_000;
const LONGEST_QUERY = 100_000;
const DEEPEST_VARIABLE = 10;

/** What is known of a query before it is validated. */
export interface Admission {
  refusal: GraphQLError | null;
  changesData: boolean;
}

const admissions = new LRUCache<string, Admission>({
  maxSize: 2_000_000,
  sizeCalculation: (_, query) => query.length + 200,
});

function tooComplex(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "QUERY_TOO_COMPLEX" } });
}

/** Counts with the fragments spelled out, and stops at the first limit, so that the count itself is quick. */
function measure({ definitions }: DocumentNode): void {
  const fragments = new Map(
    definitions.flatMap((each): [string, FragmentDefinitionNode][] =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [],
    ),
  );
  const unused = new Set(definitions);
  let [fields, aliases] = [0, 0];
  const walk = ({ selections }: SelectionSetNode, depth: number, within: readonly unknown[]): void => {
    if (depth > MOST.depth) throw tooComplex(`The query is more than ${MOST.depth} fields deep.`);
    for (const selection of selections) {
      if (++fields > MOST.fields)
        throw tooComplex(`The query has more than ${MOST.fields} fields, with its fragments spelled out.`);
      if (selection.kind === Kind.FIELD && selection.alias && ++aliases > MOST.aliases)
        throw tooComplex(
          `The query has more than ${MOST.aliases} aliases. For many texts, use a query that takes a list.`,
        );
      const node = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      if (node?.kind === Kind.FRAGMENT_DEFINITION) unused.delete(node);
      // Validation reports a fragment that is missing, or that holds itself.
      if (node?.selectionSet && !within.includes(node))
        walk(node.selectionSet, depth + Number(node.kind === Kind.FIELD), [...within, node]);
    }
  };
  for (const each of definitions) if (each.kind === Kind.OPERATION_DEFINITION) walk(each.selectionSet, 1, []);
  for (const each of unused) if (each.kind === Kind.FRAGMENT_DEFINITION) walk(each.selectionSet, 1, [each]);
}

function admit(query: string): Admission {
  try {
    const document = parse(query, { maxTokens: MOST_TOKENS, noLocation: true });
    measure(document);
    return {
      refusal: null,
      changesData: document.definitions.some((each) => "operation" in each && each.operation !== "query"),
    };
  } catch (fault) {
    const syntax =
      fault instanceof GraphQLError && !fault.extensions.code && !fault.message.includes("tokens");
    const refusal =
      fault instanceof GraphQLError && fault.extensions.code
        ? fault
        : tooComplex(`The query has more than ${MOST_TOKENS} tokens, or is nested too deeply.`);
    // Apollo reports a syntax error, with its place.
    return { refusal: syntax ? null : refusal, changesData: true };
  }
}

/** Validation takes time as the square of a query's size, so the limits are applied before it. */
export function admissionOf(query: string): Admission {
  if (query.length > LONGEST_QUERY)
    return {
      refusal: tooComplex(
        `The query has more than ${LONGEST_QUERY} characters. Send long texts as variables.`,
      ),
      changesData: true,
    };
  const known = admissions.get(query);
  if (known) return known;
  const admission = admit(query);
  admissions.set(query, admission);
  return admission;
}

/** Every item of a list is checked against its type before any resolver sees how long the list is. */
export function refusalOfVariables(value: unknown, name = "variables", depth = 0): GraphQLError | null {
  if (typeof value !== "object" || value === null) return null;
  if (depth > DEEPEST_VARIABLE) return badInput("The variables are nested more deeply than any input type.");
  const entries = Array.isArray(value) ? value : Object.keys(value);
  if (entries.length > LARGEST_BATCH)
    return badInput(
      `\`${name.slice(0, 100)}\` may hold at most ${LARGEST_BATCH} items, not ${entries.length}.`,
    );
  for (const [key, each] of Object.entries(value)) {
    const refusal = refusalOfVariables(each, Array.isArray(value) ? name : key, depth + 1);
    if (refusal) return refusal;
  }
  return null;
}
