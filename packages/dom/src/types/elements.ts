/// <reference lib="dom" />
import type { SzValue } from '@csszyx/core';
import type { GlobalAttributes, HtmlAttributes, VoidTag } from './html-attributes';
import type { Child, OnAttribute } from './nodes';
import type { SvgAttributes } from './svg-attributes';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- a project merges its own into it
  namespace Csszyx {
    /* eslint-disable @typescript-eslint/no-empty-object-type -- likewise */
    /** The attributes that a project binds with `JSX.onAttributeName`, with their values. */
    interface DomAttributes {}
    /** The classes that a project binds with `JSX.onAttributeValueType`, under any names. */
    interface DomValueTypes {}
    /* eslint-enable @typescript-eslint/no-empty-object-type */
  }
}

/** What any attribute takes, besides its own values. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- empty until a project adds to it
type Bound = OnAttribute | Csszyx.DomValueTypes[keyof Csszyx.DomValueTypes] | null | undefined;

type AsWritten<Table> = { [Name in keyof Table]?: Table[Name] | Bound };

type InEitherCase<Table> = {
  [Name in keyof Table & string as Name | Lowercase<Name>]?: Table[Name] | Bound;
};

/** As a method, so that a handler may name a narrower event. */
type Handler<Fired> = { handle(event: Fired): void }['handle'];

type Handlers = {
  [Name in keyof HTMLElementEventMap as `on${Name | Capitalize<Name>}`]?:
    Handler<HTMLElementEventMap[Name]> | Bound;
};

type Style = {
  [
    Name in keyof CSSStyleDeclaration & string as CSSStyleDeclaration[Name] extends string
      ? Exclude<Name, 'cssText' | 'cssFloat' | `webkit${string}`>
      : never
  ]?: string | number | null | undefined;
} & Record<`${string}-${string}`, string | number | null | undefined>;

interface Common extends Handlers {
  /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
  sz?: SzValue;
  class?: string | false | Bound;
  className?: string | false | Bound;
  /** A number gets no unit. */
  style?: string | Style | Bound;
  /** The element's namespace, where its tag does not tell. */
  xmlns?: string;
  /** A name for a modifier that stands for no attribute. */
  [modifier: `use${Capitalize<string>}`]: Bound;
  /** `onKeyDown` is `onkeydown`, which has the exact event. */
  [handler: `on${Capitalize<string>}`]: Handler<Event> | Bound;
}

type Own<Tag> = Tag extends keyof HtmlAttributes ? InEitherCase<HtmlAttributes[Tag]> : unknown;

type Any = Common & AsWritten<Csszyx.DomAttributes>;
type Html = Any & InEitherCase<GlobalAttributes>;
type Parent = { children?: Child };

export type Elements = {
  [Tag in keyof HTMLElementTagNameMap]: Html &
    Own<Tag> &
    (Tag extends VoidTag ? { children?: never } : Parent) &
    (Tag extends `${string}-${string}` ? Record<string, unknown> : unknown);
} & Record<
  Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>,
  Any & AsWritten<SvgAttributes> & Parent
> &
  Record<`${string}-${string}`, Html & Parent & Record<string, unknown>>;
