"""Finding plugins, calling their hooks, and giving out the codes that they make."""
