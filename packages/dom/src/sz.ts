import { resolveSzAtRunTime } from './resolve-sz';

resolveSzAtRunTime();
