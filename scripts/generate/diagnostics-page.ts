import { CATALOGUE } from '@csszyx/core';
import type { Generator } from './generator';
import { code, table } from './markdown';

const INTRODUCTION = `# Diagnostics

Each diagnostic has a stable code, a place, one sentence of fact and one of remedy. An error fails a
production build. In development it shows in the terminal and the overlay, and the server goes on.

The \`diagnostics\` option sets any code to \`error\`, \`warn\` or \`off\`:

\`\`\`js
csszyx({ diagnostics: { 'unresolved-value': 'warn' } });
\`\`\`
`;

export const diagnosticsPage: Generator = {
  path: 'docs/diagnostics.md',
  generate() {
    const rows = Object.entries(CATALOGUE).map(([name, { severity, summary }]) => [
      code(name),
      severity,
      summary,
    ]);
    return `${INTRODUCTION}\n${table(['Code', 'Default', 'Given when'], rows)}`;
  },
};
