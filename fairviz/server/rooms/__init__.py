"""Live rooms: a lecturer shows something, and phones answer. Nothing here knows fair division."""
