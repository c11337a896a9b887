/// <reference lib="dom" />

// The content attributes of the HTML standard. TypeScript does not check a name with a hyphen.

type Text<Name extends string> = Record<Name, string>;
type Url<Name extends string> = Record<Name, string | URL>;
type Flag<Name extends string> = Record<Name, boolean>;
type Numeric<Name extends string> = Record<Name, number | string>;

/** An attribute that takes the words `true` and `false`. */
type Spelled = boolean | 'true' | 'false';

export type GlobalAttributes = Text<
  'accessKey' | 'exportParts' | 'id' | 'lang' | 'nonce' | 'part' | 'role' | 'slot' | 'title'
> &
  Text<'itemId' | 'itemProp' | 'itemRef' | 'itemType'> &
  Flag<'autoFocus' | 'inert' | 'itemScope'> &
  Numeric<'tabIndex'> & {
    autoCapitalize: 'off' | 'none' | 'on' | 'sentences' | 'words' | 'characters';
    autoCorrect: 'on' | 'off';
    contentEditable: Spelled | 'plaintext-only';
    dir: 'ltr' | 'rtl' | 'auto';
    draggable: Spelled;
    enterKeyHint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';
    hidden: boolean | 'until-found';
    inputMode: 'none' | 'text' | 'tel' | 'url' | 'email' | 'numeric' | 'decimal' | 'search';
    popover: boolean | 'auto' | 'manual' | 'hint';
    spellCheck: Spelled;
    translate: 'yes' | 'no';
    writingSuggestions: 'true' | 'false';
  };

type Sized = Numeric<'width' | 'height'>;
type Cors = { crossOrigin: boolean | 'anonymous' | 'use-credentials' };
type Referring = { referrerPolicy: ReferrerPolicy };
type Fetched = Cors & Referring & { fetchPriority: 'high' | 'low' | 'auto' };
type Lazy = { loading: 'eager' | 'lazy' };
type Blocking = { blocking: 'render' };
type Link = Url<'href'> &
  Text<'ping' | 'rel' | 'target'> &
  Referring & { download: boolean | string };
type Media = Url<'src'> &
  Flag<'autoPlay' | 'controls' | 'disableRemotePlayback' | 'loop' | 'muted'> &
  Text<'controlsList'> &
  Cors & { preload: 'none' | 'metadata' | 'auto' };
type Control = Text<'form' | 'name'> & Flag<'disabled'>;
type Field = Control & Text<'autoComplete'> & Flag<'required'>;
type TextField = Field &
  Text<'dirName' | 'placeholder'> &
  Numeric<'maxLength' | 'minLength'> &
  Flag<'readOnly'>;
type Submitter = Url<'formAction'> &
  Text<'formEncType' | 'formMethod' | 'formTarget' | 'popoverTarget'> &
  Flag<'formNoValidate'> &
  Numeric<'value'> & { popoverTargetAction: 'toggle' | 'show' | 'hide' };
type Cell = Numeric<'colSpan' | 'rowSpan'> & Text<'headers'>;
type Edit = Url<'cite'> & Text<'dateTime'>;

type InputType =
  | ('button' | 'checkbox' | 'color' | 'file' | 'hidden' | 'image' | 'radio' | 'range')
  | ('date' | 'datetime-local' | 'month' | 'time' | 'week' | 'reset' | 'submit')
  | ('email' | 'number' | 'password' | 'search' | 'tel' | 'text' | 'url');

export interface HtmlAttributes {
  a: Link & Text<'hrefLang' | 'type'>;
  area: Link & Text<'alt' | 'coords' | 'shape'>;
  audio: Media;
  base: Url<'href'> & Text<'target'>;
  blockquote: Url<'cite'>;
  button: Control &
    Submitter &
    Text<'command' | 'commandFor'> & { type: 'submit' | 'reset' | 'button' };
  canvas: Sized;
  col: Numeric<'span'>;
  colgroup: Numeric<'span'>;
  data: Numeric<'value'>;
  del: Edit;
  details: Text<'name'> & Flag<'open'>;
  dialog: Flag<'open'> & { closedBy: 'any' | 'closerequest' | 'none' };
  embed: Url<'src'> & Text<'type'> & Sized;
  fieldset: Control;
  form: Url<'action'> &
    Text<'autoComplete' | 'encType' | 'method' | 'name' | 'rel' | 'target'> &
    Flag<'noValidate'>;
  iframe: Url<'src'> &
    Text<'allow' | 'name' | 'srcDoc'> &
    Flag<'allowFullScreen'> &
    Sized &
    Lazy &
    Referring & { sandbox: boolean | string };
  img: Url<'src'> &
    Text<'alt' | 'sizes' | 'srcSet' | 'useMap'> &
    Flag<'isMap'> &
    Sized &
    Lazy &
    Fetched & { decoding: 'sync' | 'async' | 'auto' };
  input: TextField &
    Submitter &
    Url<'src'> &
    Text<'accept' | 'alt' | 'capture' | 'list' | 'pattern'> &
    Flag<'checked' | 'multiple'> &
    Numeric<'max' | 'min' | 'size' | 'step'> &
    Sized & { type: InputType };
  ins: Edit;
  label: Text<'for'>;
  li: Numeric<'value'>;
  link: Url<'href'> &
    Text<'as' | 'color' | 'hrefLang' | 'imageSizes' | 'imageSrcSet' | 'integrity'> &
    Text<'media' | 'rel' | 'sizes' | 'type'> &
    Flag<'disabled'> &
    Fetched &
    Blocking;
  map: Text<'name'>;
  meta: Text<'charSet' | 'content' | 'media' | 'name' | 'property'>;
  meter: Numeric<'high' | 'low' | 'max' | 'min' | 'optimum' | 'value'>;
  object: Url<'data'> & Text<'form' | 'name' | 'type'> & Sized;
  ol: Flag<'reversed'> & Numeric<'start'> & { type: '1' | 'a' | 'A' | 'i' | 'I' };
  optgroup: Text<'label'> & Flag<'disabled'>;
  option: Text<'label'> & Flag<'disabled' | 'selected'> & Numeric<'value'>;
  output: Text<'for' | 'form' | 'name'>;
  progress: Numeric<'max' | 'value'>;
  q: Url<'cite'>;
  script: Url<'src'> &
    Text<'integrity' | 'type'> &
    Flag<'async' | 'defer' | 'noModule'> &
    Fetched &
    Blocking;
  /** `value` is no attribute of these two, so it takes only a modifier. */
  select: Field & Flag<'multiple'> & Numeric<'size'> & { value: never };
  textarea: TextField & Numeric<'cols' | 'rows'> & { value: never; wrap: 'soft' | 'hard' | 'off' };
  slot: Text<'name'>;
  source: Url<'src'> & Text<'media' | 'sizes' | 'srcSet' | 'type'> & Sized;
  style: Text<'media'> & Blocking;
  td: Cell;
  th: Cell & Text<'abbr'> & { scope: 'row' | 'col' | 'rowgroup' | 'colgroup' };
  time: Text<'dateTime'>;
  track: Url<'src'> & Text<'label' | 'srcLang'> & Flag<'default'> & { kind: TextTrackKind };
  video: Media & Url<'poster'> & Flag<'disablePictureInPicture' | 'playsInline'> & Sized;
}

export type VoidTag =
  | ('area' | 'base' | 'br' | 'col' | 'embed' | 'hr' | 'img')
  | ('input' | 'link' | 'meta' | 'source' | 'track' | 'wbr');
