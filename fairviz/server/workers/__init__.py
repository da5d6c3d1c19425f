"""The queue of heavy work, and its processes. In a thread it would hold up every other visitor."""
