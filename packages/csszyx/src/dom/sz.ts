import { resolveSzAtRunTime } from '@csszyx/dom/resolve-sz';

resolveSzAtRunTime();
