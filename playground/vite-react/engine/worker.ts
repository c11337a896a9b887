import { expose } from 'comlink';
import { analyze } from './analyze';
import type { Engine } from './api';
import { complete } from './complete';
import { convert } from './convert';

expose({ analyze, complete, convert } satisfies Engine);
