/// <reference types="csszyx/dom" />
// Written by csszyx from your stylesheets. Commit it, so that types can be checked unbuilt.
/* eslint-disable */

// prettier-ignore
declare namespace Csszyx {
  interface Utilities {}
  interface Variants {}
  interface Tokens {}
}
