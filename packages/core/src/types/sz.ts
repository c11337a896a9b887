/** One style object. */
export interface SzObject {
  readonly [key: string]: unknown;
}

/** All that `sz` takes. */
export type SzValue = SzObject | string | false | 0 | null | undefined | readonly SzValue[];
