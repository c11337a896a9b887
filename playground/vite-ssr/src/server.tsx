import { renderToString } from 'react-dom/server';
import { App } from './app';

export function render(): string {
  return renderToString(<App />);
}
