import { createRootRoute, HeadContent, Link, Outlet } from '@tanstack/react-router';

export const Route = createRootRoute({
  component: () => (
    <>
      <HeadContent />
      <nav>
        <Link to="/posts">All posts</Link>
      </nav>
      <main>
        <Outlet />
      </main>
    </>
  ),
});
