import { createRouter, RouterProvider } from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { routeTree } from './routeTree.gen.js';

const router = createRouter({ routeTree, defaultPreload: 'intent', scrollRestoration: true });

createRoot(document.getElementById('root')).render(<RouterProvider router={router} />);
