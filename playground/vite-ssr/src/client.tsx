import { endHydration, initRuntime, recoverSubtrees, startHydration } from 'csszyx';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';
import stylesheet from './app.css?url';
import { Basket } from './basket';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root element.');

initRuntime({ allowCSRRecovery: true });

if (startHydration()) hydrateRoot(root, <App />);
else {
  await recoverSubtrees({
    stylesheet,
    components: { Basket: (container) => createRoot(container).render(<Basket />) },
  });
}

// A real app would send these to its monitoring.
for (const { type, message } of endHydration()) {
  document.getElementById('errors')?.append(`${type}: ${message}\n`);
}
