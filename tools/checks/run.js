// Every check of the built package. It needs Chromium, and reads the last commit for the install from git.
await import('./public-api.js');
await import('./catalogue-page.js');
await import('./snippets.js');
await import('./size.js');
await import('./environments.js');
await import('./packages.js');
