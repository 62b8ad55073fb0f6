// Users add their own members to these four by declaration merging, each module its own.

/** The app's services, by name. Add yours to type `service(name)` and the `services` option. */
export interface Services {}

/** The app's custom helpers, by name. Add yours to type `helper(name)` and the `helpers` option. */
export interface Helpers {}

/** The app's custom events: each name with the type of its data. Add yours to type `on` and `trigger`. */
export interface Events {}

/** The app's merged settings. Add yours to type `config`. */
export interface Config {
  [key: string]: unknown;
}

/** The services of the kit's own modules. They stand apart, so that importing one does not close an empty `Services`. */
export interface KitServices {}

/** The names in a registry, or any string while it is empty. */
export type NameIn<Registry> = [keyof Registry] extends [never] ? string : keyof Registry & string;

export type MemberOf<Registry, Name> = Name extends keyof Registry ? Registry[Name] : unknown;

export type Lookup<Registry> = <Name extends NameIn<Registry>>(name: Name) => MemberOf<Registry, Name>;

/** Runs the listeners of a custom event. The event's data may be left out where its type allows `undefined`. */
export type Trigger = <Type extends NameIn<Events>>(
  type: Type,
  ...data: undefined extends MemberOf<Events, Type> ? [data?: MemberOf<Events, Type>] : [data: MemberOf<Events, Type>]
) => Promise<void>;

/** What the factory of a service or a custom helper is given. */
export interface FactoryContext {
  readonly config: Config;
  readonly service: <Name extends NameIn<Services> | keyof KitServices>(
    name: Name,
  ) => MemberOf<Services & KitServices, Name>;
  readonly helper: Lookup<Helpers>;
}

export type Factories<Registry> = {
  readonly [Name in NameIn<Registry>]?: (context: FactoryContext) => MemberOf<Registry, Name>;
};
