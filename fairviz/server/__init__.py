"""What the server does besides drawing pages: routes, rooms, workers and caches."""
