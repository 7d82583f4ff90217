import {
  defaultFieldResolver,
  GraphQLError,
  type GraphQLSchema,
  getNamedType,
  isIntrospectionType,
  isLeafType,
  isObjectType,
} from "graphql";
import type { Context } from "./context.ts";

/** What one request may cost, counted in items of a list. */
export const ALLOWANCE = 50_000;
const FIELD_COST = 0.15;
const CHARACTER_COST = 0.002;

export function tooCostly(): GraphQLError {
  return new GraphQLError(
    "The reply would be too large, or take too much work. Ask for smaller pages or fewer fields, or nest fewer lists.",
    { extensions: { code: "REPLY_TOO_LARGE" } },
  );
}

// One for all, since a reply that is over the limit fails in every field that is left.
const TOO_COSTLY = Object.assign(tooCostly(), { path: [] });

/** Lists can be nested, so their sizes multiply. The allowance bounds the whole reply. */
export function spend(context: Context, cost: number): void {
  context.budget.left -= cost;
  if (context.budget.left < 0) throw TOO_COSTLY;
}

function lengthOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  return Array.isArray(value) ? value.reduce((sum: number, each) => sum + lengthOf(each) + 3, 0) : 0;
}

/** Makes every field cost a little, and text cost by its length, so that aliases cannot multiply a reply unseen. */
export function chargeForFields(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const { resolve = defaultFieldResolver } = field;
      const isLeaf = isLeafType(getNamedType(field.type));
      field.resolve = (source, given, context: Context, info): unknown => {
        spend(context, FIELD_COST);
        const value = resolve(source, given, context, info);
        if (isLeaf) spend(context, lengthOf(value) * CHARACTER_COST);
        return value;
      };
    }
  }
  return schema;
}
