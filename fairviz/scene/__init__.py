"""What is on screen, the changes made to it, and the links that hold it."""
