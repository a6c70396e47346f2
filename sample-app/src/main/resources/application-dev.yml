# With DevTools on the class path, the page is on without this.
robustness.developer-page.enabled: true
