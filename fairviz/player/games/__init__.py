"""Works out what a game shows after each line of moves. web/games/game.ts draws it."""
