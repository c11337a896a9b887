import { JSX } from 'csszyx/dom';
import { PackingList } from './packing-list';

// No handler is built in. This makes any function in an `on…` attribute a listener.
JSX.onAttributeValueType(Function, (element, listener, name) => {
  element.addEventListener(name.slice('on'.length), listener as EventListener);
});

document.body.append(
  <main sz={{ mx: 'auto', mt: 12, maxW: 'md', p: 6, rounded: '2xl', bg: 'white', shadow: 'lg' }}>
    <h1 sz={{ text: '2xl', fontWeight: 'bold' }}>Packing list</h1>
    <p sz={{ mt: 1, color: 'slate-600' }}>JSX straight to DOM nodes, with no framework.</p>
    <PackingList items={['Passport', 'Charger', 'Raincoat']} />
  </main>,
);
