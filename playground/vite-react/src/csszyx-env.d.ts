/// <reference types="csszyx/jsx" />
// Written by csszyx from your stylesheets. Commit it, so that types can be checked unbuilt.
/* eslint-disable */

// prettier-ignore
declare namespace Csszyx {
  interface Utilities {}
  interface Variants {}
  interface Tokens {
    color: 'brand' | 'caution' | 'danger' | 'good' | 'info' | 'ink' | 'line' | 'muted' | 'page' | 'panel' | 'sunken';
  }
}
