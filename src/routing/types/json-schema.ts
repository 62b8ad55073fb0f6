/** The part of JSON Schema that says where a query or a form has lists. */
export interface JsonSchema {
  type?: string | readonly string[] | undefined;
  readonly properties?: Readonly<Record<string, JsonSchema | undefined>> | undefined;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema | JsonSchema[] | boolean;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly $ref?: string;
}

/** The `~standard` of a schema that may implement Standard JSON Schema, as those of Zod and ArkType do. */
export interface Describable {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object }): JsonSchema };
}

/** What Zod gives its `override` option. */
export interface ZodNode {
  readonly zodSchema: { readonly in?: { readonly type: string } };
  readonly jsonSchema: JsonSchema;
}
