"""Does the server's work besides drawing pages: routes, rooms, workers and caches."""
