"""Does heavy work in other processes. In a thread it would hold up every other visitor."""
