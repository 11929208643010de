import { createRoot } from 'react-dom/client';
import { App } from './app';
import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import './styles/theme.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/segments.css';
import './styles/tables.css';
import './styles/figures.css';
import './styles/front.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
