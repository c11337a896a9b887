import { withCsszyx } from 'csszyx/next';
import type { NextConfig } from 'next';

process.env.NEXT_TELEMETRY_DISABLED = '1';

const config: NextConfig = { agentRules: false, experimental: { agentUpgrade: false } };

export default withCsszyx(config);
