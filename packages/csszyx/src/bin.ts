#!/usr/bin/env node
import { run } from '@csszyx/cli';

process.exitCode = await run(process.argv.slice(2));
