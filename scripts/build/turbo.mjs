// Runs turbo with its telemetry off, which only an environment variable can do for one project.
import { runOrExit } from '../setup/run-or-exit.mjs';

runOrExit('turbo', process.argv.slice(2), {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
});
